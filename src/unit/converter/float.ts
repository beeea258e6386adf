import * as decimal from '../../number/decimal/convert'
import type { BigFloat } from '../../number/decimal/value'
import { toNumber } from '../../number/Rational'
import { toAffine } from './affine'
import { fastAffine } from './doubleDouble'
import { type ExactStep, isAffineStep, type Step } from './model'
import { readFloat } from './reading'
import { refine } from './real'

type OfFloats = (x: number) => number

const roundAlike = (a: BigFloat, b: BigFloat): boolean => decimal.toNumber(a) === decimal.toNumber(b)

const exactly =
  (steps: ReadonlyArray<ExactStep>): OfFloats =>
  (x) => {
    const y = refine(steps, Number.isFinite(x) ? readFloat(x) : x, 17, roundAlike)
    return typeof y === 'number' ? y : 'numerator' in y ? toNumber(y) : decimal.toNumber(y)
  }

const roundedOnce = (steps: ReadonlyArray<ExactStep>): OfFloats => {
  if (steps.length === 0) return (x) => x
  return steps.every(isAffineStep) ? fastAffine(toAffine(steps), exactly(steps)) : exactly(steps)
}

/** Steps as a function of floats. It rounds once, and once more on the way into each function of a user's. */
export const overFloats = (steps: ReadonlyArray<Step>): OfFloats => {
  const at = steps.findIndex((step) => step._tag === 'Custom')
  const step = steps[at]
  if (at < 0 || step._tag !== 'Custom') return roundedOnce(steps as ReadonlyArray<ExactStep>)
  const [before, after] = [overFloats(steps.slice(0, at)), overFloats(steps.slice(at + 1))]
  const own = step.inverted ? step.definition.backward : step.definition.forward
  return (x) => after(own(before(x)))
}
