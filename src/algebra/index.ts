export * as CommutativeRing from './CommutativeRing'
export * as DivisionRing from './DivisionRing'
export * as EuclideanRing from './EuclideanRing'
export * as Field from './Field'
export * as InnerProductSpace from './InnerProductSpace'
export * as Module from './Module'
export * as Ring from './Ring'
export * as Semiring from './Semiring'
export * as VectorSpace from './VectorSpace'

export type { ComplexParts } from './ComplexParts'
export type { Conjugation } from './Conjugation'
export type { DecimalText } from './DecimalText'
export type { Bounds, Enclosure } from './Enclosure'
export type { PartialInverse } from './PartialInverse'
export type { PivotSize } from './PivotSize'
export type { Rounding } from './Rounding'
export type { SquareRoot } from './SquareRoot'

export type {
  DivisionByZero,
  LimitExceeded,
  NotAnInteger,
  NotExact,
  NotFinite,
  NotInvertible,
  NotRepresentable,
  OutOfDomain,
  ParseError,
  Tagged,
} from './errors'
