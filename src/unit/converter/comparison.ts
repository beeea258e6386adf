// Order across units. It compares true values, never rounded ones, and so is transitive.
import type * as E from '#fp/Either'
import type { Ordering } from '#fp/Ordering'
import { sign } from '../../number/decimal/value'
import * as Float64 from '../../number/Float64'
import { neg, type Rational } from '../../number/fraction'
import * as M from '../magnitude'
import { apply } from './application'
import { type Converter, type ExactStep, isExactStep } from './model'
import { readFloat } from './reading'
import { refine } from './real'

/** How the image of `x` compares with `y`, through π and logarithms too. Where it has none, it comes last, as NaN does. */
export const compareExactly = (steps: ReadonlyArray<ExactStep>, x: Rational, y: Rational): Ordering => {
  const toGap: ReadonlyArray<ExactStep> =
    y.numerator === 0n ? steps : [...steps, { _tag: 'Offset', offset: M.make(neg(y)) }]
  const gap = refine(toGap, x, 20, (lower, upper) => sign(lower) === sign(upper))
  if (typeof gap === 'number') return gap < 0 ? -1 : 1
  return 'numerator' in gap ? (Math.sign(Number(gap.numerator)) as Ordering) : sign(gap)
}

/** How the image of the exact reading of `x` compares with the exact reading of `y`. */
export const compareFloats = (converter: Converter): ((x: number, y: number) => Ordering) => {
  const f = (apply(Float64.Field)(converter) as E.Right<(x: number) => number>).right
  const { steps } = converter
  return (x, y) => {
    // Rounding keeps order, so only a tie needs a closer look.
    const rounded = Float64.Ord.compare(f(x), y)
    if (rounded !== 0 || !Number.isFinite(x) || Number.isNaN(y) || !steps.every(isExactStep)) return rounded
    if (Number.isFinite(y)) return compareExactly(steps, readFloat(x), readFloat(y))
    const isInfinite = typeof refine(steps, readFloat(x), 20, () => true) === 'number'
    return isInfinite ? 0 : y > 0 ? -1 : 1
  }
}
