import * as E from '#fp/Either'
import type * as t from 'io-ts'
import type { EuclideanRing } from '../algebra/EuclideanRing'
import { divisionByZero, type LimitExceeded, limitExceeded, type Tagged } from '../algebra/errors'
import type { Field } from '../algebra/Field'
import type { Semiring } from '../algebra/Semiring'
import { map } from '../polynomial/multivariate/arithmetic'
import { fromTerms } from '../polynomial/multivariate/construction'
import {
  degreesOf,
  highestExponent,
  isConstant,
  type MultiPolynomial,
  term,
  termsOf,
} from '../polynomial/multivariate/model'
import { reduce } from '../polynomial/rational/field'
import { type Fraction, type RationalFunction, wrap } from '../polynomial/rational/model'
import { getField } from '../polynomial/RationalFunction'
import { attempt, budgetFor, LIMITS } from '../polynomial/text/budget'
import { repeatedEntry } from './errors'
import { array, count, isRecord, record, struct, text, tuple } from './json'
import { type Codec, convert } from './schema'

/** The JSON of a polynomial in named variables. */
export interface MultiPolynomialJson<O> {
  readonly terms: ReadonlyArray<{
    readonly coefficient: O
    readonly exponents: Readonly<Record<string, number>>
  }>
}

/** The JSON of a rational function. */
export interface RationalFunctionJson<O> {
  readonly numerator: MultiPolynomialJson<O>
  readonly denominator: MultiPolynomialJson<O>
}

// A sum of many fractions takes quadratic time, so like terms are refused, not added.
const fromDistinctTerms = <A>(
  R: Semiring<A>,
  { terms }: MultiPolynomialJson<A>,
): E.Either<Tagged<string>, MultiPolynomial<A>> => {
  let repeated = false
  const add = (a: A): A => {
    repeated = true
    return a
  }
  const result = fromTerms({ ...R, add })(terms)
  return repeated ? E.left(repeatedEntry('A monomial')) : result
}

/** A polynomial in named variables as `{ terms }`, each `{ coefficient, exponents }`. Decoding sorts them and drops zeros. */
export const multiPolynomial =
  <A>(R: Semiring<A>) =>
  <O>(coefficient: t.Type<A, O>): Codec<MultiPolynomial<A>, MultiPolynomialJson<O>> => {
    const name = `MultiPolynomial<${coefficient.name}>`
    const parts = struct(name, { terms: array(struct('Term', { coefficient, exponents: record(count) })) })
    const stored = array(struct('Term', { coefficient, powers: array(tuple(text, count)) }))
    return convert<MultiPolynomial<A>, MultiPolynomialJson<A>, MultiPolynomialJson<O>>(name, parts, {
      is: (value) => isRecord(value) && stored.is(termsOf(value as unknown as MultiPolynomial<A>)),
      from: (given) => fromDistinctTerms(R, given),
      to: (p) => ({
        terms: termsOf(p).map((one) => ({
          coefficient: one.coefficient,
          exponents: Object.fromEntries(one.powers),
        })),
      }),
    })
  }

// A step of a gcd passes over every term without touching its coefficient, which the budget would not see.
const MAX_DEGREE = 1000

const lowestTerms = <A>(
  F: Field<A>,
  fraction: Fraction<A>,
): E.Either<Tagged<string>, RationalFunction<A>> => {
  const [top, bottom] = fraction
  if (bottom.length === 0) return E.left(divisionByZero)
  if (isConstant(bottom))
    return E.right(wrap([map(F, top, (a) => F.div(a, bottom[0].coefficient)), term(F, F.one)]))
  const all = fraction.flat()
  if (highestExponent(all) > MAX_DEGREE) return E.left(limitExceeded('The degree in a fraction', MAX_DEGREE))
  if (degreesOf(all).size > LIMITS.variables)
    return E.left(limitExceeded('The number of variables in a fraction', LIMITS.variables))
  const { meter } = budgetFor('')
  return E.mapLeft(() => limitExceeded('The work to reduce a fraction', LIMITS.steps))(
    attempt<LimitExceeded, RationalFunction<A>>(() =>
      reduce(F, fraction, <B>(R: EuclideanRing<B>) => meter<B, EuclideanRing<B>>(R)),
    ),
  )
}

/** A rational function as `{ numerator, denominator }`. Decoding cancels common factors, within a limit on the work. */
export const rationalFunction =
  <A>(F: Field<A>) =>
  <O>(coefficient: t.Type<A, O>): Codec<RationalFunction<A>, RationalFunctionJson<O>> => {
    const name = `RationalFunction<${coefficient.name}>`
    const part = multiPolynomial(F)(coefficient)
    const parts = struct(name, { numerator: part, denominator: part })
    const field = getField(F)
    return convert(name, parts, {
      is: (value) => parts.is(value) && termsOf(value.denominator).length > 0,
      from: ({ numerator, denominator }) =>
        E.flatMap(field, () => lowestTerms(F, [termsOf(numerator), termsOf(denominator)])),
      to: (f: RationalFunction<A>) => f,
    })
  }
