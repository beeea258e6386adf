// Coefficient lists over the integers, and the way there from the rationals.
import { normalize, type Rational, reduced } from '../../number/fraction'
import { gcd } from '../../number/gcd'
import * as Integer from '../../number/Integer'
import { quotientOfIntegers } from './kronecker'
import { longDivision } from './longDivision'

/** The gcd of the coefficients, with the sign of the last. It is 0 for the zero polynomial. */
export const integerContent = (a: ReadonlyArray<bigint>): bigint => {
  const common = a.reduce((content, c) => (content === 1n ? content : gcd(content, c)), 0n)
  return a[a.length - 1] < 0n ? -common : common
}

/** The coefficients over their content: coprime, with a positive last one. */
export const primitiveIntegers = (a: ReadonlyArray<bigint>): ReadonlyArray<bigint> => {
  const content = integerContent(a)
  return content === 1n ? a : a.map((c) => c / content)
}

/** Fractions over their least common denominator. */
export const clearDenominators = (
  a: ReadonlyArray<Rational>,
): { readonly numerators: bigint[]; readonly denominator: bigint } => {
  const denominator = a.reduce(
    (multiple, { denominator: d }) => (multiple % d === 0n ? multiple : multiple * (d / gcd(multiple, d))),
    1n,
  )
  return { numerators: a.map((c) => c.numerator * (denominator / c.denominator)), denominator }
}

/** Each numerator over the denominator, in lowest terms. */
export const overDenominator = (numerators: ReadonlyArray<bigint>, denominator: bigint): Rational[] =>
  numerators.map((n) => (denominator === 1n ? reduced(n, 1n) : normalize(n, denominator)))

/** The quotient by `b`, which is not zero, if it divides `a` over the integers. */
export const divideIntegers = (a: ReadonlyArray<bigint>, b: ReadonlyArray<bigint>): bigint[] | undefined => {
  if (a.length === 0) return []
  const quotient = quotientOfIntegers(a, b)
  if (quotient === 'indivisible') return undefined
  if (quotient !== 'undecided') return quotient
  const divided = longDivision(Integer.EuclideanRing, a, b)
  return divided?.[1].every((c) => c === 0n) ? divided[0] : undefined
}
