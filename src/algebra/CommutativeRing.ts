/**
 * A ring whose multiplication commutes, as determinants need.
 *
 * Law, beyond those of `Ring`: `mul(a, b) = mul(b, a)`.
 *
 * @module
 */
import type { Eq } from '#fp/Eq'
import type { Ring as FpRing } from '#fp/Ring'
import * as Ring from './Ring'

/** A `Ring` whose type records that `mul` commutes. */
export interface CommutativeRing<A> extends Ring.Ring<A> {
  readonly commutative: true
}

/** Builds a commutative ring from the definition of a ring. */
export const make = <A>(definition: Ring.Definition<A>): CommutativeRing<A> => ({
  ...Ring.make(definition),
  commutative: true,
})

/** Lifts an fp-ts `Ring` whose multiplication commutes. */
export const fromFpTs = <A>(R: FpRing<A>, { equals }: Eq<A>): CommutativeRing<A> => make({ ...R, equals })
