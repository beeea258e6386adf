/**
 * Quotients of polynomials in named variables over an exact field, always in lowest terms.
 *
 * @module
 */
import * as E from '#fp/Either'
import type { Show } from '#fp/Show'
import { type DivisionByZero, divisionByZero, type NotExact, type OutOfDomain } from '../algebra/errors'
import type { Field } from '../algebra/Field'
import { type MissingVariable, type Pole, pole } from './errors'
import { map, mul, sub } from './multivariate/arithmetic'
import {
  assign,
  derivative as derivativeOf,
  ownValues,
  requireValues,
  valueAt,
  type Values,
} from './multivariate/evaluation'
import { type MultiPolynomial, term, type Terms, termsOf, variablesOf } from './multivariate/model'
import { fieldOver, reduce, whole } from './rational/field'
import { partsOf, type RationalFunction } from './rational/model'
import type { PolynomialTextError, PolynomialTextOptions } from './text/grammar'
import { latex } from './text/latex'
import { parseFraction } from './text/parse'
import { plain, pretty, printFraction } from './text/print'
import { checkDomain } from './univariate/gcd'

export type { RationalFunction } from './rational/model'

// Rounding hides common factors, and zero divisors do not cancel.
// Every way to a value passes here, so the operations need not check again.
const ifCancellable = <A, Failure, B>(
  F: Field<A>,
  build: () => E.Either<Failure, B>,
): E.Either<NotExact | OutOfDomain | Failure, B> => E.flatMap(checkDomain(F, 'A rational function'), build)

/** The quotient of two polynomials, in lowest terms. */
export const make =
  <A>(F: Field<A>) =>
  (
    numerator: MultiPolynomial<A>,
    denominator: MultiPolynomial<A>,
  ): E.Either<NotExact | OutOfDomain | DivisionByZero, RationalFunction<A>> =>
    ifCancellable(F, () =>
      termsOf(denominator).length === 0
        ? E.left(divisionByZero)
        : E.right(reduce(F, [termsOf(numerator), termsOf(denominator)])),
    )

/** A polynomial as a rational function. */
export const fromMultiPolynomial =
  <A>(F: Field<A>) =>
  (p: MultiPolynomial<A>): E.Either<NotExact | OutOfDomain, RationalFunction<A>> =>
    ifCancellable(F, () => E.right(whole(F, termsOf(p))))

/**
 * Reads text such as `1/x + y/(x - 1)`, as `MultiPolynomial.parse` does, and reduces it. Where a variable
 * stands in a denominator, the limit on exponents is 1,000.
 *
 * @example
 * const f = RationalFunction.parse(Rational.Field)('(x^2 - 1)/(x^2 + x)')
 * assert.deepStrictEqual(pipe(f, E.map(RationalFunction.getShow(Rational.Show).show)), E.right('(x - 1)/x'))
 */
export const parse =
  <A>(F: Field<A>, options: PolynomialTextOptions<A> = {}) =>
  (text: string): E.Either<NotExact | OutOfDomain | PolynomialTextError, RationalFunction<A>> =>
    ifCancellable(F, () => parseFraction(F, options, text))

/**
 * The field of rational functions in any variables. With it, a matrix of symbols solves and inverts.
 *
 * @example
 * const x = pipe(
 *   E.Do,
 *   E.apSW('K', RationalFunction.getField(Rational.Field)),
 *   E.apSW('v', E.traverseArray(RationalFunction.parse(Rational.Field))(['a', 'b', '1', '0'])),
 *   E.flatMap(({ K, v: [a, b, one, zero] }) =>
 *     E.flatMap(Matrix.fromRows([[a, b], [b, a]]), (m) => Matrix.solve(K)(m, [one, zero])),
 *   ),
 *   E.map((x) => x.map(RationalFunction.format(Rational.Show))),
 * )
 * assert.deepStrictEqual(x, E.right(['a/(a² − b²)', '−b/(a² − b²)']))
 */
export const getField = <A>(F: Field<A>): E.Either<NotExact | OutOfDomain, Field<RationalFunction<A>>> =>
  ifCancellable(F, () => E.right(fieldOver(F)))

/** Prints `(x^2 + 1)/(x*y)`, which `parse` reads back. */
export const getShow = <A>(S: Show<A>): Show<RationalFunction<A>> => ({
  show: (f) => printFraction(plain, S, partsOf(f)),
})

/** Prints `(x² + 1)/(x·y)`, which `parse` reads back too. */
export const format =
  <A>(S: Show<A>) =>
  (f: RationalFunction<A>): string =>
    printFraction(pretty, S, partsOf(f))

/** LaTeX for math mode, such as `\frac{x^{2} + 1}{x y}`. The names of variables stay text. */
export const toLatex =
  <A>(S: Show<A>) =>
  (f: RationalFunction<A>): string =>
    printFraction(latex, S, partsOf(f))

/** The variables that occur, in lexical order. */
export const variables = <A>(f: RationalFunction<A>): ReadonlyArray<string> => variablesOf(partsOf(f).flat())

const quotientAt = <A>(
  F: Field<A>,
  parts: ReadonlyArray<Terms<A>>,
  values: ReadonlyMap<string, A>,
): E.Either<Pole, A> => {
  const [top, bottom] = parts.map((p) => valueAt(F, p, values))
  return F.equals(bottom, F.zero) ? E.left(pole) : E.right(F.div(top, bottom))
}

/** The value at a point, or `Pole` where the denominator in lowest terms is zero. */
export const evaluate =
  <A>(F: Field<A>) =>
  (values: Values<A>) =>
  (f: RationalFunction<A>): E.Either<MissingVariable | Pole, A> =>
    E.flatMap(requireValues(partsOf(f).flat(), values), (own) => quotientAt(F, partsOf(f), own))

/** Puts in values for some variables, and keeps the others. It is a `Pole` if they make the denominator zero. */
export const evaluatePartially =
  <A>(F: Field<A>) =>
  (values: Values<A>) =>
  (f: RationalFunction<A>): E.Either<Pole, RationalFunction<A>> => {
    const [top, bottom] = partsOf(f).map((p) => assign(F, p, ownValues(values)))
    return bottom.length === 0 ? E.left(pole) : E.right(reduce(F, [top, bottom]))
  }

/** Replaces variables by rational functions, all at once. It is a `Pole` if they make the denominator zero. */
export const substitute =
  <A>(F: Field<A>) =>
  (values: Values<RationalFunction<A>>) =>
  (f: RationalFunction<A>): E.Either<Pole, RationalFunction<A>> => {
    const K = fieldOver(F)
    const kept = variables(f).map((name) => [name, whole(F, term(F, F.one, [[name, 1]]))] as const)
    const lifted = partsOf(f).map((p) => map(K, p, (a) => whole(F, term(F, a))))
    return quotientAt(K, lifted, new Map([...kept, ...ownValues(values)]))
  }

/** The partial derivative. */
export const derivative =
  <A>(F: Field<A>) =>
  (name: string) =>
  (f: RationalFunction<A>): RationalFunction<A> => {
    const [top, bottom] = partsOf(f)
    const [dTop, dBottom] = [top, bottom].map((p) => derivativeOf(F, p, name))
    return reduce(F, [sub(F, mul(F, dTop, bottom), mul(F, top, dBottom)), mul(F, bottom, bottom)])
  }
