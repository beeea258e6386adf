/**
 * What is measured: the unit that samples are converted to, and how long a sample holds.
 *
 * @module
 */
import type { Dimension } from '../unit/model/algebra'
import type { Unit } from '../unit/model/unit'

/** A discrete sample is one event. A continuous one holds until the next, and weighs as much as that time. */
export type Scope = 'discrete' | 'continuous'

/** A default unit and a scope. */
export interface Metric<D extends Dimension = Dimension> {
  readonly unit: Unit<D>
  readonly scope: Scope
}

/** A metric of events, such as response times. */
export const discrete = <D extends Dimension>(unit: Unit<D>): Metric<D> => ({ unit, scope: 'discrete' })

/** A metric of a state, such as a temperature or the length of a queue. */
export const continuous = <D extends Dimension>(unit: Unit<D>): Metric<D> => ({ unit, scope: 'continuous' })
