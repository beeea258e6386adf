// The arithmetic behind the grammar: on fractions that are not reduced, and within a budget.
import { divisionByZero } from '../../algebra/errors'
import type { Ring } from '../../algebra/Ring'
import { equals, map, neg } from '../multivariate/arithmetic'
import { collect, isConstant, term, type Terms } from '../multivariate/model'
import type { Monomial } from '../multivariate/monomial'
import type { Fraction } from '../rational/model'
import { type Budget, refuse } from './budget'
import { finite, quotient } from './coefficients'

/** Operations on fractions whose denominator is one, unless it holds a variable. */
export interface Expansion<A> {
  readonly term: (coefficient: A, powers?: Monomial) => Fraction<A>
  readonly sum: (fractions: ReadonlyArray<Fraction<A>>) => Fraction<A>
  readonly neg: (f: Fraction<A>) => Fraction<A>
  readonly mul: (f: Fraction<A>, g: Fraction<A>) => Fraction<A>
  readonly div: (f: Fraction<A>, g: Fraction<A>) => Fraction<A>
  readonly pow: (f: Fraction<A>, k: number) => Fraction<A>
}

/** The operations over a ring, paid for from the budget. */
export const expansionOver = <A>(base: Ring<A>, budget: Budget): Expansion<A> => {
  const R = budget.meter<A, Ring<A>>(base)
  const one = term(R, R.one)
  // A product with one is skipped: it would widen an interval, and make NaN of a complex infinity.
  const careful: Ring<A> = { ...R, mul: (a, b) => (a === R.one ? b : b === R.one ? a : R.mul(a, b)) }
  const times = (a: Terms<A>, b: Terms<A>): Terms<A> =>
    a === one ? b : b === one ? a : budget.mul(a.length * b.length > 1 ? R : careful, a, b)
  const power = (p: Terms<A>, k: number): Terms<A> =>
    p === one ? one : budget.pow(p.length > 1 ? R : careful, p, k)
  const gather = (parts: ReadonlyArray<Terms<A>>): Terms<A> => collect(R, parts.flatMap(budget.handle))
  const add = ([a, b]: Fraction<A>, [c, d]: Fraction<A>): Fraction<A> =>
    equals(R, b, d) ? [gather([a, c]), b] : [gather([times(a, d), times(c, b)]), times(b, d)]
  return {
    term: (coefficient, powers) => [term(R, budget.charge(coefficient), powers), one],
    sum: (fractions) =>
      fractions
        .filter(([, bottom]) => bottom !== one)
        .reduce(add, [gather(fractions.filter(([, bottom]) => bottom === one).map(([top]) => top)), one]),
    neg: ([top, bottom]) => [neg(R, budget.handle(top)), bottom],
    mul: ([a, b], [c, d]) => [times(a, c), times(b, d)],
    div: ([a, b], [c, d]) => {
      if (c.length === 0) return refuse(divisionByZero)
      if (!isConstant(c)) return [times(a, d), times(b, c)]
      const divisor = finite(R, c[0].coefficient)
      return [map(R, times(a, d), (x) => budget.charge(quotient(R, x, divisor))), b]
    },
    pow: ([top, bottom], k) => [power(top, k), power(bottom, k)],
  }
}
