/**
 * A commutative division ring. It is a Euclidean ring too, in which every remainder is zero.
 *
 * Laws: those of `DivisionRing` and of `EuclideanRing`.
 *
 * @module
 */
import type { Eq } from '#fp/Eq'
import type { Field as FpField } from '#fp/Field'
import type { Ord } from '#fp/Ord'
import * as DivisionRing from './DivisionRing'
import type { EuclideanRing } from './EuclideanRing'
import { withFieldMembers } from './fieldMembers'

/** Addition, subtraction, a commutative multiplication, and division by anything but zero. */
export interface Field<A> extends EuclideanRing<A>, DivisionRing.DivisionRing<A> {}

/** A field whose order respects it: `a ≤ b` gives `a + c ≤ b + c`, and `0 ≤ a, b` gives `0 ≤ a·b`. */
export interface OrderedField<A> extends Field<A>, Ord<A> {}

/**
 * Builds a field from `zero`, `one`, `add`, `sub`, `mul`, `div` and `equals`.
 *
 * @example
 * const GF2 = Field.make({
 *   zero: false,
 *   one: true,
 *   add: (a, b) => a !== b,
 *   sub: (a, b) => a !== b,
 *   mul: (a, b) => a && b,
 *   div: (a) => a,
 *   equals: (a, b) => a === b,
 * })
 * assert.strictEqual(GF2.fromInteger(5n), true)
 */
export const make = <A>(definition: DivisionRing.Definition<A>): Field<A> =>
  withFieldMembers(DivisionRing.make(definition))

/** Lifts an fp-ts `Field` whose `div` is a true division. Its `mod` and `degree` are replaced. */
export const fromFpTs = <A>(F: FpField<A>, { equals }: Eq<A>): Field<A> => make({ ...F, equals })
