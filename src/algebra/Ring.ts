/**
 * A semiring with subtraction. Multiplication need not commute.
 *
 * Laws, beyond those of `Semiring`:
 * - `add(a, neg(a)) = zero` and `sub(a, b) = add(a, neg(b))`.
 * - `fromInteger` maps 1, sums and products of integers to `one`, sums and products.
 *
 * @module
 */
import type { Eq } from '#fp/Eq'
import type { Group } from '#fp/Group'
import type { Ring as FpRing } from '#fp/Ring'
import type { Conjugation } from './Conjugation'
import { repeat } from './repeat'
import * as Semiring from './Semiring'

/** An fp-ts `Ring` that also negates and embeds the integers. */
export interface Ring<A> extends Semiring.Semiring<A>, FpRing<A> {
  readonly neg: (a: A) => A
  readonly fromInteger: (n: bigint) => A
}

/** The least that defines a ring. Give `neg` or `fromInteger` where you can beat the derived ones. */
export interface Definition<A> extends Semiring.Definition<A>, FpRing<A>, Partial<Conjugation<A>> {
  readonly neg?: (a: A) => A
  readonly fromInteger?: (n: bigint) => A
}

/**
 * Builds a ring from its definition.
 *
 * @example
 * const Bytes = Ring.make({
 *   zero: 0,
 *   one: 1,
 *   add: (a, b) => (a + b) & 255,
 *   sub: (a, b) => (a - b) & 255,
 *   mul: (a, b) => (a * b) & 255,
 *   equals: (a, b) => a === b,
 * })
 * assert.strictEqual(Bytes.fromInteger(-1n), 255)
 */
export const make = <A>(definition: Definition<A>): Ring<A> => {
  const { zero, one, add, sub, neg = (a: A): A => sub(zero, a) } = definition
  const byDoubling = (n: bigint): A => (n < 0n ? neg(byDoubling(-n)) : repeat(add, zero, one, n))
  return { ...Semiring.make(definition), sub, neg, fromInteger: definition.fromInteger ?? byDoubling }
}

/** Lifts an fp-ts `Ring`. */
export const fromFpTs = <A>(R: FpRing<A>, { equals }: Eq<A>): Ring<A> => make({ ...R, equals })

/** Addition as an fp-ts `Group`. */
export const getAdditiveGroup = <A>(R: Ring<A>): Group<A> => ({
  ...Semiring.getAdditiveMonoid(R),
  inverse: R.neg,
})
