import * as E from '#fp/Either'
import {
  type LimitExceeded,
  limitExceeded,
  type NotAnInteger,
  notAnInteger,
  type OutOfDomain,
  outOfDomain,
} from '../../algebra/errors'
import type { Semiring } from '../../algebra/Semiring'
import type { Polynomial } from '../univariate/model'
import { toDense, toTerms } from './conversion'
import { ownValues, type Values } from './evaluation'
import { collect, highestExponent, type MultiPolynomial, term, termsOf, variablesOf, wrap } from './model'
import type { Monomial } from './monomial'

const MAX_DENSE_DEGREE = 10_000_000

/** A coefficient and the exponent of each variable: 3x²y is `{ coefficient: 3, exponents: { x: 2, y: 1 } }`. */
export interface Term<A> {
  readonly coefficient: A
  readonly exponents: Values<number>
}

/** A polynomial without variables. */
export const constant =
  <A>(R: Semiring<A>) =>
  (a: A): MultiPolynomial<A> =>
    wrap(term(R, a))

/** A variable. Any string is a name. */
export const variable =
  <A>(R: Semiring<A>) =>
  (name: string): MultiPolynomial<A> =>
    wrap(term(R, R.one, [[name, 1]]))

const toMonomial = (exponents: Values<number>): E.Either<NotAnInteger | OutOfDomain, Monomial> => {
  const powers = [...ownValues(exponents)]
  for (const [, k] of powers) {
    if (!Number.isSafeInteger(k)) return E.left(notAnInteger('An exponent', k))
    if (k < 0) return E.left(outOfDomain('A polynomial', 'exponents of 0 or more'))
  }
  return E.right(powers.filter(([, k]) => k > 0).sort(([a], [b]) => (a < b ? -1 : 1)))
}

/** The sum of terms in any order. */
export const fromTerms =
  <A>(R: Semiring<A>) =>
  (given: ReadonlyArray<Term<A>>): E.Either<NotAnInteger | OutOfDomain, MultiPolynomial<A>> => {
    const monomials = E.traverseArray(({ exponents }: Term<A>) => toMonomial(exponents))(given)
    if (E.isLeft(monomials)) return monomials
    const all = monomials.right.map((powers, k) => ({ coefficient: given[k].coefficient, powers }))
    return E.right(wrap(collect(R, all)))
  }

/** The terms that are not zero, in descending lexical order: x², xy, x, y², 1. */
export const terms = <A>(p: MultiPolynomial<A>): ReadonlyArray<Term<A>> =>
  termsOf(p).map(({ coefficient, powers }) => ({ coefficient, exponents: Object.fromEntries(powers) }))

/** A polynomial in one variable, under the given name. */
export const fromPolynomial =
  <A>(R: Semiring<A>) =>
  (name: string) =>
  (p: Polynomial<A>): MultiPolynomial<A> =>
    wrap(toTerms(p, name, (a) => R.equals(a, R.zero)))

/** The dense form of a polynomial with at most one variable, up to degree 10,000,000. */
export const toPolynomial =
  <A>(R: Semiring<A>) =>
  (p: MultiPolynomial<A>): E.Either<OutOfDomain | LimitExceeded, Polynomial<A>> => {
    if (variablesOf(termsOf(p)).length > 1) return E.left(outOfDomain('A Polynomial', 'at most one variable'))
    return highestExponent(termsOf(p)) > MAX_DENSE_DEGREE
      ? E.left(limitExceeded('The degree', MAX_DENSE_DEGREE))
      : E.right(toDense(R, termsOf(p)))
  }
