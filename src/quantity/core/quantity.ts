import type { Dimension } from '../../unit/model/algebra'
import type { Unit } from '../../unit/model/unit'

/** A number of type `A` in a unit of dimension `D`. Without `D`, the dimension is known only at run time. */
export interface Quantity<A, D extends Dimension = Dimension> {
  readonly value: A
  readonly unit: Unit<D>
}

/**
 * A quantity.
 *
 * @example
 * assert.strictEqual(Quantity.make(3, Units.metre).value, 3)
 */
export const make = <A, D extends Dimension>(value: A, unit: Unit<D>): Quantity<A, D> => ({ value, unit })

/** Changes the number and keeps the unit, as when moving to another number type. */
export const map =
  <A, B>(f: (value: A) => B) =>
  <D extends Dimension>(q: Quantity<A, D>): Quantity<B, D> =>
    make(f(q.value), q.unit)
