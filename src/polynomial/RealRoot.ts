/**
 * A real root of a polynomial, as `Polynomial.realRoots` isolates it.
 *
 * @module
 */
import * as E from '#fp/Either'
import * as O from '#fp/Option'
import { type LimitExceeded, limitExceeded, type OutOfDomain, outOfDomain } from '../algebra/errors'
import { abs, bitLength } from '../number/bits'
import { normalize } from '../number/fraction'
import * as Rational from '../number/Rational'
import { endsOf } from './roots/dyadic'
import type { RealRoot } from './roots/model'
import { narrow } from './roots/narrow'
import { coefficientsOf } from './univariate/model'

export type { RealRoot }

// Exact values of the factor have its degree times the bits of the point.
const MAX_VALUE_BITS = 2 ** 26

const narrowed = (root: RealRoot, target: number): RealRoot => {
  const { lower, upper } = root
  const scale = lower.denominator > upper.denominator ? lower.denominator : upper.denominator
  const scaled = (x: Rational.Rational): bigint => x.numerator * (scale / x.denominator)
  const cell = { lower: scaled(lower), upper: scaled(upper), bits: BigInt(bitLength(scale) - 1) }
  return { ...root, ...endsOf(narrow(coefficientsOf(root.factor), cell, target)) }
}

const vanishesAt = ({ factor }: RealRoot, { numerator, denominator }: Rational.Rational): boolean => {
  let [value, power] = [0n, 1n]
  for (const c of [...coefficientsOf(factor)].reverse()) {
    value = value * numerator + c * power
    power *= denominator
  }
  return value === 0n
}

/**
 * Narrows the interval to at most `width`. Near the root, each step doubles the digits.
 *
 * @example
 * const Z = Integer.EuclideanRing
 * const [, root] = Polynomial.realRoots(Z)(Polynomial.fromCoefficients(Z)([-2n, 0n, 1n])).right
 * const { lower } = RealRoot.refine(Rational.parse('1e-30').right)(root).right
 * assert.strictEqual((lower.numerator * 10n ** 20n) / lower.denominator, 141421356237309504880n)
 */
export const refine =
  (width: Rational.Rational) =>
  (root: RealRoot): E.Either<OutOfDomain | LimitExceeded, RealRoot> => {
    if (!(width.numerator > 0n)) return E.left(outOfDomain('Refining a root', 'a positive Rational width'))
    const target = bitLength(width.denominator) - bitLength(width.numerator) + 1
    return target * (coefficientsOf(root.factor).length - 1) > MAX_VALUE_BITS
      ? E.left(limitExceeded('The degree times the bits of the width', MAX_VALUE_BITS))
      : E.right(narrowed(root, target))
  }

/** The nearest float, with ties to even. Past the range of floats it is infinite. */
export const toNumber = (root: RealRoot): number => {
  // A tie is a dyadic fraction, which narrowing meets exactly.
  for (let target = 64; ; target *= 2) {
    root = narrowed(root, target)
    const nearest = Rational.toNumber(root.upper)
    if (Rational.toNumber(root.lower) === nearest) return nearest
  }
}

/** The root itself if it is rational. */
export const toRational = (root: RealRoot): O.Option<Rational.Rational> => {
  // The denominator of a rational root divides the leading coefficient.
  const lead = abs(coefficientsOf(root.factor).slice(-1)[0])
  const close = narrowed(root, bitLength(lead))
  const candidate = normalize(
    Rational.floor(Rational.Field.mul(close.upper, Rational.fromInteger(lead))),
    lead,
  )
  const isInside = Rational.Ord.compare(candidate, close.lower) >= 0
  return isInside && vanishesAt(close, candidate) ? O.some(candidate) : O.none
}
