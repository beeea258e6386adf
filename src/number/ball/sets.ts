import { add, mul, sub } from '../decimal/arithmetic'
import type { Context } from '../decimal/context'
import { fromInteger } from '../decimal/convert'
import * as D from '../decimal/value'
import type { BigFloat } from '../decimal/value'
import type { Rational } from '../fraction'
import { type Ball, ends, holdsZero, isPoint, spanning } from './model'

const MAX_GAP = 10_000

const upTo = (digits: number): Context => ({ digits: digits + 1, rounding: 'up' })

/** The least member. It is exact unless over 10,000 places lie between midpoint and radius; then it errs outward. */
export const lower = (a: Ball): BigFloat => ends(MAX_GAP + 1, a)[0]

/** The greatest member, as exact as `lower`. */
export const upper = (a: Ball): BigFloat => ends(MAX_GAP + 1, a)[1]

/**
 * Whether a fraction is a member, decided exactly.
 *
 * @example
 * const third = Rational.Field.inverse(Rational.fromInteger(3n))
 * assert.deepStrictEqual(pipe(Ball.parse('0.33 ± 0.01'), E.map(Ball.contains(third))), E.right(true))
 */
export const contains =
  (x: Rational) =>
  (a: Ball): boolean => {
    const denominator = fromInteger(x.denominator)
    const [midpoint, radius] = [a.midpoint, a.radius].map((part) =>
      mul(upTo(part.digits + denominator.digits), part, denominator),
    )
    // Rounded up to the radius's own digits, the distance passes it only if it did before.
    return D.compare(D.abs(sub(upTo(radius.digits), midpoint, fromInteger(x.numerator))), radius) <= 0
  }

/**
 * The significant digits that are known: the most k for which the radius is at most 10⁻ᵏ of the midpoint.
 * It is Infinity for a radius of zero, and else 0 for a ball that holds zero.
 *
 * @example
 * assert.deepStrictEqual(pipe(Ball.parse('1.5 ± 0.001'), E.map(Ball.knownDigits)), E.right(3))
 */
export const knownDigits = (a: Ball): number => {
  if (isPoint(a)) return Infinity
  if (holdsZero(a)) return 0
  const k = D.top(a.midpoint) - D.top(a.radius)
  return D.compare({ ...a.radius, exponent: a.radius.exponent + k }, D.abs(a.midpoint)) <= 0 ? k : k - 1
}

/** A ball that holds both. */
export const hull = (digits: number, a: Ball, b: Ball): Ball => {
  const sorted = [...ends(digits, a), ...ends(digits, b)].sort(D.compare)
  return spanning(digits, sorted[0], sorted[3])
}

/** True only if `a` keeps clear of both ends of `b`. */
export const isInterior = (digits: number, a: Ball, b: Ball): boolean => {
  const context = upTo(digits + a.radius.digits + b.radius.digits)
  return D.compare(add(context, D.abs(sub(context, a.midpoint, b.midpoint)), a.radius), b.radius) < 0
}

/** log₂ of the largest absolute value of a member. */
export const log2Abs = (a: Ball): number => D.log2Abs(add(upTo(17), D.abs(a.midpoint), a.radius))
