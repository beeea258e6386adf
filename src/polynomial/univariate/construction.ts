import * as E from '#fp/Either'
import * as O from '#fp/Option'
import {
  type LimitExceeded,
  type NotAnInteger,
  notAnInteger,
  type OutOfDomain,
  outOfDomain,
} from '../../algebra/errors'
import type { Semiring } from '../../algebra/Semiring'
import { checkDegree } from './limits'
import { coefficientsOf, type Polynomial, trim } from './model'

/**
 * Builds a polynomial from its coefficients, lowest first. Zeros at the end are dropped.
 *
 * @example
 * const p = Polynomial.fromCoefficients(Integer.EuclideanRing)([-1n, 0n, 1n, 0n]) // x² − 1
 * assert.deepStrictEqual(Polynomial.coefficients(p), [-1n, 0n, 1n])
 */
export const fromCoefficients =
  <A>(R: Semiring<A>) =>
  (lowestFirst: Iterable<A>): Polynomial<A> =>
    trim(R, Array.from(lowestFirst))

/** The polynomial without a variable. */
export const constant =
  <A>(R: Semiring<A>) =>
  (c: A): Polynomial<A> =>
    trim(R, [c])

/** The polynomial x. */
export const variable = <A>(R: Semiring<A>): Polynomial<A> => trim(R, [R.zero, R.one])

/** The polynomial c·xᵏ, for k from 0 to 1,000,000. */
export const monomial =
  <A>(R: Semiring<A>) =>
  (c: A, k: number): E.Either<NotAnInteger | OutOfDomain | LimitExceeded, Polynomial<A>> => {
    if (!Number.isSafeInteger(k)) return E.left(notAnInteger('The exponent', k))
    if (k < 0) return E.left(outOfDomain('A monomial', 'an exponent of 0 or more'))
    return E.map(() => trim(R, new Array<A>(k + 1).fill(R.zero).fill(c, k)))(checkDegree(k))
  }

/** The coefficients, lowest first. The zero polynomial has none. */
export const coefficients = <A>(p: Polynomial<A>): A[] => coefficientsOf(p).slice()

/** The coefficient of xᵏ, which is zero where there is no such term. */
export const coefficient =
  <A>(R: Semiring<A>) =>
  (k: number) =>
  (p: Polynomial<A>): A =>
    k in coefficientsOf(p) ? coefficientsOf(p)[k] : R.zero

/** The highest exponent, or −1 for the zero polynomial. */
export const degree = <A>(p: Polynomial<A>): number => coefficientsOf(p).length - 1

/** Whether this is the zero polynomial. */
export const isZero = <A>(p: Polynomial<A>): boolean => degree(p) < 0

/** The leading coefficient of a polynomial that is not zero. */
export const leadOf = <A>(p: Polynomial<A>): A => coefficientsOf(p)[degree(p)]

/** The coefficient of the highest term. The zero polynomial has none. */
export const leadingCoefficient = <A>(p: Polynomial<A>): O.Option<A> =>
  isZero(p) ? O.none : O.some(leadOf(p))

/** Carries each coefficient into the ring `R`. Leading terms that become zero are dropped. */
export const map =
  <B>(R: Semiring<B>) =>
  <A>(f: (a: A) => B) =>
  (p: Polynomial<A>): Polynomial<B> =>
    trim(
      R,
      coefficientsOf(p).map((c) => f(c)),
    )
