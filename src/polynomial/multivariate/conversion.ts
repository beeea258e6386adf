import type { Semiring } from '../../algebra/Semiring'
import { coefficientsOf, type Polynomial, wrap } from '../univariate/model'
import { highestExponent, type Terms } from './model'
import { single } from './monomial'

/** The terms of a polynomial in one variable, without those whose coefficient `isZero`. */
export const toTerms = <A>(p: Polynomial<A>, variable: string, isZero: (a: A) => boolean): Terms<A> =>
  coefficientsOf(p)
    .flatMap((coefficient, k) => (isZero(coefficient) ? [] : { coefficient, powers: single(variable, k) }))
    .reverse()

/** The dense form of terms that hold at most one variable. */
export const toDense = <A>(R: Semiring<A>, p: Terms<A>): Polynomial<A> => {
  const coefficients = new Array<A>(p.length === 0 ? 0 : highestExponent(p) + 1).fill(R.zero)
  for (const { coefficient, powers } of p) coefficients[powers.length === 0 ? 0 : powers[0][1]] = coefficient
  return wrap(coefficients)
}
