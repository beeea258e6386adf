/**
 * Addition and multiplication, without subtraction.
 *
 * Laws:
 * - `add` is associative and commutative, with identity `zero`.
 * - `mul` is associative, with identity `one`, and distributes over `add` on both sides.
 * - `zero` annihilates: `mul(zero, a) = mul(a, zero) = zero`.
 *
 * @module
 */
import * as E from '#fp/Either'
import type { Eq } from '#fp/Eq'
import type { Monoid } from '#fp/Monoid'
import type { Semiring as FpSemiring } from '#fp/Semiring'
import { type NotAnInteger, type OutOfDomain, outOfDomain } from './errors'
import { toExponent } from './exponent'
import { repeat } from './repeat'
import type { Rounding } from './Rounding'
import type { Traits } from './traits'

/** An fp-ts `Semiring` that can compare its values and says whether it is exact. */
export interface Semiring<A> extends FpSemiring<A>, Eq<A>, Traits {
  /** True when no operation rounds, so that the laws hold under `equals`. */
  readonly exact: boolean
}

/** The least that defines a semiring. A type that rounds adds the members of `Rounding`. */
export interface Definition<A> extends FpSemiring<A>, Eq<A>, Traits, Partial<Rounding<A>> {
  /** Defaults to true, unless a `precision` is given. */
  readonly exact?: boolean
}

/**
 * Builds a semiring from its definition.
 *
 * @example
 * const MinPlus = Semiring.make({ zero: Infinity, one: 0, add: Math.min, mul: (a, b) => a + b, equals: Object.is })
 * assert.strictEqual(Semiring.sum(MinPlus)([4, 2, 7]), 2)
 */
export const make = <A>(definition: Definition<A>): Semiring<A> => ({
  ...definition,
  exact: definition.exact ?? definition.precision === undefined,
})

/** Lifts an fp-ts `Semiring`. */
export const fromFpTs = <A>(S: FpSemiring<A>, { equals }: Eq<A>): Semiring<A> => make({ ...S, equals })

/** Addition as an fp-ts `Monoid`. */
export const getAdditiveMonoid = <A>(S: Semiring<A>): Monoid<A> => ({ concat: S.add, empty: S.zero })

/** Multiplication as an fp-ts `Monoid`. */
export const getMultiplicativeMonoid = <A>(S: Semiring<A>): Monoid<A> => ({ concat: S.mul, empty: S.one })

const fold =
  <A>({ concat, empty }: Monoid<A>) =>
  (values: Iterable<A>): A => {
    let result = empty
    for (const value of values) result = concat(result, value)
    return result
  }

/**
 * Adds values from left to right. The sum of none is `zero`.
 *
 * @example
 * assert.strictEqual(Semiring.sum(Integer.EuclideanRing)([1n, 2n, 3n]), 6n)
 */
export const sum = <A>(S: Semiring<A>): ((values: Iterable<A>) => A) => fold(getAdditiveMonoid(S))

/** Multiplies values from left to right. The product of none is `one`. */
export const product = <A>(S: Semiring<A>): ((values: Iterable<A>) => A) => fold(getMultiplicativeMonoid(S))

/**
 * Raises a value to a power `k ≥ 0` in O(log k) products. Power 0 is `one`.
 * For negative powers see `DivisionRing.pow`.
 *
 * @example
 * assert.deepStrictEqual(Semiring.pow(Integer.EuclideanRing)(10)(2n), E.right(1024n))
 */
export const pow =
  <A>(S: Semiring<A>) =>
  (k: number | bigint) =>
  (a: A): E.Either<NotAnInteger | OutOfDomain, A> =>
    E.flatMap(toExponent(k), (n) =>
      n < 0n
        ? E.left(outOfDomain('A power without division', 'an exponent of 0 or more'))
        : E.right(repeat(S.mul, S.one, a, n)),
    )
