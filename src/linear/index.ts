export * as Iterative from './Iterative'
export * as LU from './LU'
export * as Matrix from './Matrix'
export * as Vector from './Vector'

export type { Tolerance } from './closeness'
export type { Solvable } from './elimination/pivoting'
export type {
  DeterminantError,
  IndexOutOfRange,
  InvalidShape,
  InversionError,
  NoConvergence,
  NoPivot,
  NoPseudoInverse,
  NotPositiveDefinite,
  NotSquare,
  NotSymmetric,
  NotVerified,
  Ragged,
  Shape,
  ShapeMismatch,
  Singular,
  UnknownRounding,
} from './errors'
