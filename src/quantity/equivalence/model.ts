import type { Dimension } from '../../unit/model/algebra'
import type { Unit } from '../../unit/model/unit'
import type { Quantity } from '../core/quantity'

/** `y = x^power · constant · Π times / Π over`, where `constant` is an exact one, held as a unit. */
export interface Proportion<A> {
  readonly _tag: 'Proportion'
  /** The SI dimension that `x` must have, if any. */
  readonly source?: Dimension
  readonly power: 1 | -1
  readonly constant: Unit
  readonly times: ReadonlyArray<Quantity<A>>
  readonly over: ReadonlyArray<Quantity<A>>
}

/** A function from values in one unit to values in another. */
export interface Formula<A> {
  readonly _tag: 'Formula'
  readonly from: Unit
  readonly to: Unit
  // A method, so that an equivalence with no numbers in it serves every number type.
  apply(x: A): A
}

/** One direction of an equivalence. */
export type Route<A> = Proportion<A> | Formula<A>

/** A relation that physics, and not the units, sets between quantities. */
export interface Equivalence<A> {
  readonly name: string
  readonly routes: ReadonlyArray<Route<A>>
}
