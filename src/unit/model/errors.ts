import type { Tagged } from '../../algebra/errors'
import type { Unit } from './unit'
import type { Dimension } from './algebra'

/** Two units do not convert into each other; `reason` says what differs. */
export interface IncompatibleUnits extends Tagged<'IncompatibleUnits'> {
  readonly from: Unit
  readonly to: Unit
  readonly reason: 'dimension' | 'kind' | 'base' | 'level'
}

/** A point, such as a reading in °C, stood where a difference belongs, or the reverse. */
export type PointAsDifference = Tagged<'PointAsDifference'>

/** A unit did not have the dimension that it was to be narrowed to. */
export interface WrongDimension extends Tagged<'WrongDimension'> {
  readonly expected: Dimension
  readonly actual: Dimension
}

/** A root would leave a fraction as an exponent. */
export interface FractionalExponent extends Tagged<'FractionalExponent'> {
  readonly unit: Unit
  readonly degree: number
}
