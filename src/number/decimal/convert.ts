import * as E from '#fp/Either'
import { type LimitExceeded, limitExceeded, type NotFinite } from '../../algebra/errors'
import { bitLength } from '../bits'
import { MAX_DIGITS } from '../decimalText'
import { normalize, type Rational, reduced } from '../fraction'
import { fromNumber as fractionOf, toNumber as nearestFloat } from '../Rational'
import { powerOfTen } from './digits'
import { type BigFloat, make, scaledTo, sign, top } from './value'

/** An integer, exactly. */
export const fromInteger = (n: bigint): BigFloat => make(BigInt(n), 0)

/**
 * The exact binary value of a float. For the decimal that it prints as, use `parse(String(x))`.
 *
 * @example
 * const tenth = pipe(BigFloat.fromNumber(0.1), E.map(BigFloat.Show.show))
 * assert.deepStrictEqual(tenth, E.right('0.1000000000000000055511151231257827021181583404541015625'))
 */
export const fromNumber = (x: number): E.Either<NotFinite, BigFloat> =>
  E.map(({ numerator, denominator }: Rational) => {
    const twos = bitLength(denominator) - 1
    return make(numerator * 5n ** BigInt(twos), -twos)
  })(fractionOf(x))

const asFraction = (x: BigFloat, build: typeof reduced): Rational =>
  x.exponent >= 0 ? reduced(scaledTo(x, 0), 1n) : build(x.significand, powerOfTen(-x.exponent))

/** The nearest float, with ties to even. Past the range of floats it is ±Infinity or ±0. */
export const toNumber = (x: BigFloat): number => {
  if (top(x) > 310) return sign(x) * Infinity
  // Rounding does not need lowest terms, so the gcd is spared.
  return top(x) < -325 ? sign(x) * 0 : nearestFloat(asFraction(x, reduced))
}

/** The exact fraction, for a value between 10^−1,000,000 and 10^1,000,000 in size. */
export const toRational = (x: BigFloat): E.Either<LimitExceeded, Rational> =>
  Math.abs(top(x) - 1) > MAX_DIGITS
    ? E.left(limitExceeded('The size of the decimal exponent of a fraction', MAX_DIGITS))
    : E.right(asFraction(x, normalize))
