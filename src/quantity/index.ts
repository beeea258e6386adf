export * as Constants from './Constants'
export * as Checked from './Checked'
export * as Constraint from './Constraint'
export * as Equivalence from './Equivalence'
export * as Level from './Level'
export * as Quantity from './Quantity'
export * as Temperature from './Temperature'
export * as QuantityRange from './QuantityRange'
export * as QuantitySystem from './QuantitySystem'

export type {
  AmbiguousQuantity,
  EmptyRange,
  InconsistentUnits,
  InvalidConstraint,
  LevelMisuse,
  NoEquivalence,
  UndeterminedUnit,
} from './errors'
