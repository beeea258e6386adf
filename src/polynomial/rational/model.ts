import type { MultiPolynomial, Terms } from '../multivariate/model'
import { termsOf, wrap as wrapTerms } from '../multivariate/model'

declare const lowestTerms: unique symbol

/** A quotient of polynomials that share no factor. The leading coefficient of the denominator is one. */
export interface RationalFunction<A> {
  readonly numerator: MultiPolynomial<A>
  readonly denominator: MultiPolynomial<A>
  readonly [lowestTerms]: true
}

/** What the algorithms work on. */
export type Fraction<A> = readonly [numerator: Terms<A>, denominator: Terms<A>]

/** Takes over a fraction that is in normal form. */
export const wrap = <A>([top, bottom]: Fraction<A>): RationalFunction<A> =>
  ({ numerator: wrapTerms(top), denominator: wrapTerms(bottom) }) as RationalFunction<A>

/** The terms of both parts. */
export const partsOf = <A>(f: RationalFunction<A>): Fraction<A> => [
  termsOf(f.numerator),
  termsOf(f.denominator),
]
