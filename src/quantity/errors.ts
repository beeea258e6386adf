import type { Tagged } from '../algebra/errors'
import type { Unit } from '../unit/model/unit'

/** A logarithmic level, such as one in dBm, was scaled, added to another, or mixed with a linear quantity. */
export type LevelMisuse = Tagged<'LevelMisuse'>

/** An equivalence does not link two units. */
export interface NoEquivalence extends Tagged<'NoEquivalence'> {
  readonly from: Unit
  readonly to: Unit
}
