/**
 * Solvers for A·x = b that only apply A, in any inner product space. They suit systems that are large and
 * sparse, or have no matrix at all.
 *
 * @module
 */
export type {
  GmresOptions,
  IndefiniteOperator,
  IterationError,
  Operator,
  Options,
  Solution,
  Unconverged,
} from './iterative/types'

export { conjugateGradient } from './iterative/conjugateGradient'
export { gmres } from './iterative/gmres'
