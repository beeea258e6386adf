// Conversion over the types that round, other than floats: each works from the true value.
import * as E from '#fp/Either'
import * as O from '#fp/Option'
import type { DecimalText } from '../../algebra/DecimalText'
import type { Field } from '../../algebra/Field'
import type { Rounding } from '../../algebra/Rounding'
import { toBounds } from '../../number/ball/floats'
import { type Ball, checkRange, fromBigFloat, isPoint } from '../../number/ball/model'
import { div } from '../../number/decimal/arithmetic'
import { fromInteger, toRational } from '../../number/decimal/convert'
import { BITS_PER_DIGIT } from '../../number/decimal/digits'
import { parse, toScientific } from '../../number/decimal/text'
import type { BigFloat } from '../../number/decimal/value'
import { type Interval, unchecked } from '../../number/interval/bounds'
import { exactly, fromRational } from '../../number/interval/conversion'
import type { Attempt } from './failure'
import type { ExactStep } from './model'
import { evaluate, isRational, type Real, refine } from './real'

const fromDecimal = (x: BigFloat): Real => E.getOrElseW(() => fromBigFloat(x))(toRational(x))

/** Over a decimal type: the exact result, rounded once as the type rounds. */
export const overDecimals = <A>(
  F: Field<A> & Rounding<A> & DecimalText<A>,
  steps: ReadonlyArray<ExactStep>,
): Attempt<A> => {
  const digits = Math.ceil(F.precision / BITS_PER_DIGIT) + 3
  const round = (y: BigFloat): A | undefined => O.toUndefined(O.fromEither(F.fromDecimal(toScientific(y))))
  const roundAlike = (lower: BigFloat, upper: BigFloat): boolean => {
    const [a, b] = [round(lower), round(upper)]
    return a !== undefined && b !== undefined && F.equals(a, b)
  }
  return (x) => {
    const value = O.flatMap(F.toDecimal(x), (text) => O.fromEither(parse(text)))
    const y = O.isNone(value) ? NaN : refine(steps, fromDecimal(value.value), digits, roundAlike)
    if (typeof y === 'number') return undefined
    // A quotient rounded in this mode rounds a second time as the true one would.
    return round(
      'numerator' in y
        ? div({ digits, rounding: '05up' }, fromInteger(y.numerator), fromInteger(y.denominator))
        : y,
    )
  }
}

/** Over intervals: every step is monotonic, so the images of the ends, rounded outward, bound the rest. */
export const overIntervals = (steps: ReadonlyArray<ExactStep>): Attempt<Interval> => {
  const hasLog = steps.some((step) => step._tag === 'Log')
  const image = (x: number): Pick<Interval, 'lower' | 'upper'> => {
    const y = evaluate(steps, Number.isFinite(x) ? exactly(x) : x, 40)
    return typeof y === 'number' ? { lower: y, upper: y } : isRational(y) ? fromRational(y) : toBounds(y)
  }
  return (x) => {
    const [a, b] = [image(x.lower), image(x.upper)]
    const [lower, upper] = [Math.min(a.lower, b.lower), Math.max(a.upper, b.upper)]
    // Both ends at the same infinity: the logarithm of zero alone, or else an overflow.
    if (Number.isNaN(lower) || (hasLog && Number.isNaN(upper - lower))) return undefined
    return unchecked(Math.min(lower, Number.MAX_VALUE), Math.max(upper, -Number.MAX_VALUE))
  }
}

/** Over balls, at the precision that the dictionary gives a third. */
export const overBalls = (F: Field<Ball>, steps: ReadonlyArray<ExactStep>): Attempt<Ball> => {
  const digits = F.inverse(F.fromInteger(3n)).midpoint.digits + 10
  return (x) => {
    const y = evaluate(steps, isPoint(x) ? fromDecimal(x.midpoint) : x, digits)
    if (typeof y === 'number') return undefined
    if (isRational(y)) return F.div(F.fromInteger(y.numerator), F.fromInteger(y.denominator))
    return E.isLeft(checkRange(y)) ? undefined : F.mul(y, F.one)
  }
}
