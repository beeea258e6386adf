/**
 * The decomposition A = L·Lᴴ of a symmetric or Hermitian positive definite matrix, as a value.
 *
 * @module
 */
import * as E from '#fp/Either'
import type { NotFinite, NotRepresentable } from '../algebra/errors'
import { catchOverflow } from '../number/decimal/overflow'
import { checkedSolve, checkHermitian, type SolveError } from './decomposition/checks'
import { type Decomposable, log2Noise, scalarsOf } from './decomposition/scalars'
import { substituteBack, substituteForward } from './decomposition/triangular'
import { place, type Space, withSpace } from './decomposition/vectors'
import { diagonal } from './dense/access'
import { conjugateTranspose } from './dense/entrywise'
import { asColumn, asVector, at, type Matrix, tabulate } from './dense/storage'
import { type NotPositiveDefinite, notPositiveDefinite, type NotSquare, type NotSymmetric } from './errors'
import { productInRange } from './numerical/determinant'

/** A factored positive definite matrix. */
export interface Cholesky<A> {
  /** L, which is lower triangular with a real, positive diagonal. */
  readonly lower: Matrix<A>
}

// Each column of Lᴴ solves a triangular system with those before it. No entry outgrows the root of A's diagonal.
const factor = <A, R>(S: Space<A, R>, a: Matrix<A>): E.Either<NotPositiveDefinite, Cholesky<A>> => {
  const { field: F, real: K } = S
  const upper = S.load(conjugateTranspose(S)(a), 0)
  const roots: R[] = []
  for (let k = 0; k < a.rows; k++) {
    const column = place(upper, k)
    substituteForward(S, upper, roots, column)
    const pivot = S.re(F.sub(at(a, k, k), S.dot(column, column, k)))
    const significant = K.log2Abs(pivot) > F.log2Abs(at(a, k, k)) + log2Noise(F, a)
    if (!significant || K.compare(pivot, K.zero) <= 0) return E.left(notPositiveDefinite(k))
    roots.push(K.sqrt(pivot))
  }
  const entry = (i: number, j: number): A =>
    j < i ? S.conjugate(S.get(place(upper, i, j))) : j === i ? S.fromReal(roots[i]) : F.zero
  return E.right({ lower: tabulate(a.rows, a.rows, entry) })
}

/**
 * Factors a matrix that is Hermitian but for rounding, from its lower triangle: O(n³), half the work of LU.
 *
 * @example
 * const factored = pipe(Matrix.fromRows([[4, 2], [2, 10]]), E.flatMap(Cholesky.decompose(Float64.Field)))
 * assert.deepStrictEqual(pipe(factored, E.map(({ lower }) => Matrix.toRows(lower))), E.right([[2, 0], [1, 3]]))
 */
export const decompose =
  <A, R = A>(F: Decomposable<A, R>) =>
  (
    a: Matrix<A>,
  ): E.Either<NotSquare | NotFinite | NotSymmetric | NotPositiveDefinite | NotRepresentable, Cholesky<A>> =>
    catchOverflow(() => {
      const scalars = scalarsOf(F)
      const log2Size = (i: number, j: number): number => (F.log2Abs(at(a, i, i)) + F.log2Abs(at(a, j, j))) / 2
      return E.flatMap(checkHermitian(scalars, a, log2Size), () => withSpace(scalars, (S) => factor(S, a)))
    })

/** Solves A·X = B: O(n²) for each column. */
export const solveMatrix =
  <A, R = A>(F: Decomposable<A, R>) =>
  ({ lower }: Cholesky<A>, b: Matrix<A>): E.Either<SolveError, Matrix<A>> =>
    catchOverflow(() =>
      checkedSolve(F, lower, b, () =>
        withSpace(scalarsOf(F), (S) => {
          const [upper, x, roots] = [
            S.load(conjugateTranspose(S)(lower), 0),
            S.load(b, 0),
            diagonal(lower).map(S.re),
          ]
          for (let j = 0; j < x.rows; j++) {
            substituteForward(S, upper, roots, place(x, j))
            substituteBack(S, upper, roots, place(x, j))
          }
          return S.store(x)
        }),
      ),
    )

/** Solves A·x = b: O(n²). */
export const solve =
  <A, R = A>(F: Decomposable<A, R>) =>
  (cholesky: Cholesky<A>, b: ReadonlyArray<A>): E.Either<SolveError, ReadonlyArray<A>> =>
    E.map(asVector<A>)(solveMatrix(F)(cholesky, asColumn(b)))

/** The determinant of A: O(n). */
export const determinant =
  <A, R = A>(F: Decomposable<A, R>) =>
  ({ lower }: Cholesky<A>): E.Either<NotRepresentable, A> =>
    catchOverflow(() => productInRange(F, [...diagonal(lower), ...diagonal(lower)]))
