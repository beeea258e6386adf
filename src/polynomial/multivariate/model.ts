import type { Semiring } from '../../algebra/Semiring'
import { compare, type Monomial } from './monomial'

/** A coefficient times a monomial. */
export interface Term<A> {
  readonly coefficient: A
  readonly powers: Monomial
}

/** What the algorithms work on: terms that are not zero, in strictly descending lexical order. */
export type Terms<A> = ReadonlyArray<Term<A>>

// To the compiler a symbol that users cannot name; at run time a string, which survives `structuredClone`.
const storage: unique symbol = '~terms' as never

/** An immutable, sparse polynomial in named variables. */
export interface MultiPolynomial<A> {
  readonly [storage]: Terms<A>
}

/** Takes over terms. Nobody may write to them afterwards. */
export const wrap = <A>(terms: Terms<A>): MultiPolynomial<A> => ({ [storage]: terms })

/** The terms themselves. They must never reach a user. */
export const termsOf = <A>(p: MultiPolynomial<A>): Terms<A> => p[storage]

/** Drops the terms whose coefficient is zero. */
export const nonZero = <A>(R: Semiring<A>, terms: ReadonlyArray<Term<A>>): Terms<A> =>
  terms.filter(({ coefficient }) => !R.equals(coefficient, R.zero))

/** The polynomial of one term. */
export const term = <A>(R: Semiring<A>, coefficient: A, powers: Monomial = []): Terms<A> =>
  nonZero(R, [{ coefficient, powers }])

/** Adds up terms in any order. Runs that are in order already are only merged. */
export const collect = <A>(R: Semiring<A>, terms: ReadonlyArray<Term<A>>): Terms<A> => {
  const sums: Term<A>[] = []
  for (const next of [...terms].sort((s, t) => compare(t.powers, s.powers))) {
    const last = sums.length - 1
    if (last < 0 || compare(sums[last].powers, next.powers) !== 0) sums.push(next)
    else sums[last] = { coefficient: R.add(sums[last].coefficient, next.coefficient), powers: next.powers }
  }
  return nonZero(R, sums)
}

/** Whether no variable occurs. */
export const isConstant = <A>(p: Terms<A>): boolean => p.length === 0 || p[0].powers.length === 0

/** The highest exponent of each variable that occurs. */
export const degreesOf = <A>(p: Terms<A>): ReadonlyMap<string, number> => {
  const degrees = new Map<string, number>()
  for (const { powers } of p)
    for (const [variable, exponent] of powers)
      if (exponent > (degrees.get(variable) || 0)) degrees.set(variable, exponent)
  return degrees
}

/** The highest exponent of any variable, or 0. */
export const highestExponent = <A>(p: Terms<A>): number =>
  [...degreesOf(p).values()].reduce((a, b) => Math.max(a, b), 0)

/** The variables that occur, in lexical order. */
export const variablesOf = <A>(p: Terms<A>): ReadonlyArray<string> => [...degreesOf(p).keys()].sort()
