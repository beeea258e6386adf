import type { PivotSize } from './PivotSize'

/**
 * How an inexact type rounds. Solvers use it to pivot and to detect ill-conditioning, and the laws to
 * bound the error.
 *
 * Law: barring overflow, each operation errs by at most `2^−precision · |result| + 2^underflow`.
 */
export interface Rounding<A> extends PivotSize<A> {
  /** The bits that one operation keeps: 53 for floats. It need not be whole. */
  readonly precision: number
  /** log₂ of the absolute error near zero: −1074 for floats. Leave it out if the type has none. */
  readonly underflow?: number
  /** The base whose powers scale a value without rounding. Defaults to 2. */
  readonly radix?: number
}
