/**
 * A vector space with lengths and angles.
 *
 * Laws, beyond those of `VectorSpace`:
 * - `inner(u, v) = conjugate(inner(v, u))`.
 * - `inner` is linear in its second argument.
 * - `inner(v, v)` is zero only for the zero vector, and positive where the scalars have an order.
 *
 * @module
 */
import type { Conjugation } from './Conjugation'
import type { Field } from './Field'
import * as VectorSpace from './VectorSpace'

/** The least that defines an inner product space. */
export interface Definition<V, A> extends VectorSpace.Definition<V, A> {
  readonly scalars: Field<A> & Conjugation<A>
  /** Conjugates its first argument. */
  readonly inner: (u: V, v: V) => A
}

/** Vectors `V` with an inner product in the scalars `A`. */
export interface InnerProductSpace<V, A> extends VectorSpace.VectorSpace<V, A> {
  readonly scalars: Field<A> & Conjugation<A>
  /** Conjugates its first argument. */
  readonly inner: (u: V, v: V) => A
}

/** Builds an inner product space from its definition. */
export const make = <V, A>(definition: Definition<V, A>): InnerProductSpace<V, A> => ({
  ...VectorSpace.make(definition),
  scalars: definition.scalars,
  inner: definition.inner,
})
