/**
 * Vectors that can be added, and scaled from the left by a ring.
 *
 * Laws:
 * - `add`, `zero` and `neg` form a commutative group, and `sub(u, v) = add(u, neg(v))`.
 * - `scale` distributes over the sum of vectors and over the sum of scalars.
 * - `scale(a·b, v) = scale(a, scale(b, v))` and `scale(one, v) = v`.
 *
 * @module
 */
import type { Eq } from '#fp/Eq'
import type { Group } from '#fp/Group'
import type { Ring } from './Ring'

/** Vectors `V` over the scalars `A`. */
export interface Module<V, A> extends Definition<V, A> {
  readonly neg: (v: V) => V
  readonly sub: (u: V, v: V) => V
}

/** The least that defines a module. */
export interface Definition<V, A> extends Eq<V> {
  readonly scalars: Ring<A>
  readonly zero: V
  readonly add: (u: V, v: V) => V
  readonly scale: (k: A, v: V) => V
  readonly neg?: (v: V) => V
  readonly sub?: (u: V, v: V) => V
}

/** Builds a module from its definition. */
export const make = <V, A>(definition: Definition<V, A>): Module<V, A> => {
  const { scalars, add, scale, neg = (v: V): V => scale(scalars.neg(scalars.one), v) } = definition
  return { ...definition, neg, sub: definition.sub ?? ((u, v) => add(u, neg(v))) }
}

/** Addition of vectors as an fp-ts `Group`. */
export const getAdditiveGroup = <V, A>(M: Module<V, A>): Group<V> => ({
  concat: M.add,
  empty: M.zero,
  inverse: M.neg,
})
