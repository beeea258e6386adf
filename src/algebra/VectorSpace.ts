/**
 * A module whose scalars are a field. Its laws are those of `Module`.
 *
 * @module
 */
import type { Field } from './Field'
import * as Module from './Module'

/** Vectors `V` over a field of scalars `A`. */
export interface VectorSpace<V, A> extends Module.Module<V, A> {
  readonly scalars: Field<A>
}

/** The least that defines a vector space. */
export interface Definition<V, A> extends Module.Definition<V, A> {
  readonly scalars: Field<A>
}

/**
 * Builds a vector space from its definition.
 *
 * @example
 * const Plane = VectorSpace.make({
 *   scalars: Float64.Field,
 *   zero: { x: 0, y: 0 },
 *   add: (u, v) => ({ x: u.x + v.x, y: u.y + v.y }),
 *   scale: (k, v) => ({ x: k * v.x, y: k * v.y }),
 *   equals: (u, v) => u.x === v.x && u.y === v.y,
 * })
 * assert.deepStrictEqual(Plane.sub({ x: 3, y: 4 }, { x: 1, y: 1 }), { x: 2, y: 3 })
 */
export const make = <V, A>(definition: Definition<V, A>): VectorSpace<V, A> => ({
  ...Module.make(definition),
  scalars: definition.scalars,
})
