/**
 * The decomposition A = V·Λ·Vᴴ of a real symmetric or complex Hermitian matrix, as a value.
 *
 * Each eigenvalue errs by a few roundings of the largest in size.
 *
 * @module
 */
import * as E from '#fp/Either'
import type { NotFinite, NotRepresentable } from '../algebra/errors'
import { catchOverflow } from '../number/decimal/overflow'
import { checkedSolve, checkHermitian, type SolveError } from './decomposition/checks'
import { sortTogether } from './decomposition/deflation'
import { formProduct } from './decomposition/householder'
import { type Decomposable, log2Noise, scalarsOf } from './decomposition/scalars'
import { leadingExponent, restored } from './decomposition/scaling'
import { solveBySpectrum } from './decomposition/spectrum'
import { diagonalizeTridiagonal, tridiagonalize } from './decomposition/tridiagonal'
import { withSpace } from './decomposition/vectors'
import { asColumn, asVector, type Matrix } from './dense/storage'
import {
  illConditioned,
  type NoConvergence,
  type NotSquare,
  type NotSymmetric,
  type Singular,
} from './errors'

/** A diagonalized matrix with entries in `A`, whose real numbers are `R`. */
export interface HermitianEigen<A, R = A> {
  /** The eigenvalues, which are real, in rising order. */
  readonly values: ReadonlyArray<R>
  /** Their eigenvectors, as orthonormal columns. */
  readonly vectors: Matrix<A>
}

type EigenError = NotSquare | NotFinite | NotSymmetric | NoConvergence | NotRepresentable

const diagonalize = <A, R>(
  F: Decomposable<A, R>,
  a: Matrix<A>,
  withVectors: boolean,
): E.Either<EigenError, HermitianEigen<A, R>> => {
  const scalars = scalarsOf(F)
  const leading = leadingExponent(scalars, a)
  if (E.isLeft(leading)) return leading
  const exponent = leading.right
  return E.flatMap(
    checkHermitian(scalars, a, () => (exponent + 1) * scalars.bits),
    () =>
      withSpace(scalars, (S): E.Either<EigenError, HermitianEigen<A, R>> => {
        const { band, q } = tridiagonalize(S, S.load(a, -exponent))
        const vectors = withVectors ? formProduct(S, q, a.rows) : S.zeros(a.rows, 0)
        const converged = diagonalizeTridiagonal(S, band, withVectors ? vectors : undefined)
        if (E.isLeft(converged)) return converged
        sortTogether(S, band.d, 1, [vectors])
        return E.map((values: ReadonlyArray<R>) => ({ values, vectors: S.store(vectors) }))(
          restored(S.real, 'An eigenvalue', band.d, exponent),
        )
      }),
  )
}

/**
 * Diagonalizes a matrix that is Hermitian but for rounding, from its lower triangle: O(n³).
 *
 * @example
 * const eigen = pipe(Matrix.fromRows([[2, 1], [1, 2]]), E.flatMap(HermitianEigen.decompose(Float64.Field)))
 * assert.deepStrictEqual(pipe(eigen, E.map(({ values }) => values.map((x) => x.toFixed(9)))), E.right(['1.000000000', '3.000000000']))
 */
export const decompose =
  <A, R = A>(F: Decomposable<A, R>) =>
  (a: Matrix<A>): E.Either<EigenError, HermitianEigen<A, R>> =>
    catchOverflow(() => diagonalize(F, a, true))

/** The eigenvalues alone, in rising order, for a fraction of the work. */
export const eigenvalues =
  <A, R = A>(F: Decomposable<A, R>) =>
  (a: Matrix<A>): E.Either<EigenError, ReadonlyArray<R>> =>
    catchOverflow(() => E.map(({ values }: HermitianEigen<A, R>) => values)(diagonalize(F, a, false)))

/** Solves A·X = B, unless an eigenvalue is zero to working precision: O(n²) for each column. */
export const solveMatrix =
  <A, R = A>(F: Decomposable<A, R>) =>
  ({ values, vectors }: HermitianEigen<A, R>, b: Matrix<A>): E.Either<SolveError | Singular, Matrix<A>> =>
    catchOverflow(() => {
      const S = scalarsOf(F)
      const sizes = values.map((x) => S.real.log2Abs(x))
      const spread = Math.max(...sizes) - Math.min(...sizes)
      return spread < -log2Noise(F, vectors)
        ? checkedSolve(F, vectors, b, () => solveBySpectrum(S, vectors, values, vectors, b))
        : E.left(illConditioned(Number.isNaN(spread) ? Infinity : spread))
    })

/** Solves A·x = b: O(n²). */
export const solve =
  <A, R = A>(F: Decomposable<A, R>) =>
  (eigen: HermitianEigen<A, R>, b: ReadonlyArray<A>): E.Either<SolveError | Singular, ReadonlyArray<A>> =>
    E.map(asVector<A>)(solveMatrix(F)(eigen, asColumn(b)))
