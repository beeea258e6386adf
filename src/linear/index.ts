export * as Iterative from './Iterative'
export * as Cholesky from './Cholesky'
export * as HermitianEigen from './HermitianEigen'
export * as LU from './LU'
export * as Matrix from './Matrix'
export * as QR from './QR'
export * as SVD from './SVD'
export * as SparseLU from './SparseLU'
export * as SparseMatrix from './SparseMatrix'
export * as SparseVector from './SparseVector'
export * as Vector from './Vector'

export type { Tolerance } from './closeness'
export type { Decomposable } from './decomposition/scalars'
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
  SparseSolveError,
  UnknownRounding,
  Unstable,
} from './errors'
export type { EchelonError } from './structure/echelon'
export type { StructureError } from './structure/method'
export type { PenroseError } from './structure/penrose'
