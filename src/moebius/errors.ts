import type { Tagged } from '../algebra/errors'

/** Two points that must differ are the same. `indices` counts the points from zero, in the order given. */
export interface RepeatedPoint extends Tagged<'RepeatedPoint'> {
  readonly indices: readonly [number, number]
}

/** One eigenvector is a multiple of the other. */
export type DependentEigenvectors = Tagged<'DependentEigenvectors'>

/** A matrix is not Hermitian, or its determinant is not negative. */
export type NotACircle = Tagged<'NotACircle'>
