import * as E from '#fp/Either'
import { type LimitExceeded, type NotExact, notExact } from '../../algebra/errors'
import type { Field } from '../../algebra/Field'
import type { Matrix } from '../dense/storage'
import type { Solvable } from '../elimination/pivoting'
import {
  columnShape,
  type NoPivot,
  type NotSquare,
  notSquare,
  type Shape,
  type ShapeMismatch,
  shapeMismatch,
  singular,
  type SparseSolveError,
} from '../errors'
import * as SparseLU from '../SparseLU'
import { eliminateSparse, MAX_FILL } from './lu/eliminate'
import { planFor } from './lu/plan'
import { rowsOf, type SparseMatrix } from './storage'

type Solution<X> = E.Either<ShapeMismatch | SparseSolveError, X>

// Shapes are checked before the costly part.
const factorFor = <A>(R: Solvable<A>, a: SparseMatrix<A>, b: Shape): Solution<SparseLU.SparseLU<A>> => {
  if (a.rows !== a.columns) return E.left<NotSquare>(notSquare(a))
  return a.rows === b.rows ? SparseLU.decompose(R)(a) : E.left(shapeMismatch('Solving', a, b))
}

/**
 * Solves A·x = b for a square A by `SparseLU`. Exact types give the exact solution. Types that round give
 * a backward stable one, or `Singular` with a condition estimate. Intervals and balls give bounds that
 * hold every solution, or `NotVerified`.
 *
 * @example
 * const a = SparseMatrix.fromTriplets(Float64.Field)(2, 2, [[0, 1, 2], [1, 0, 4], [1, 1, 1]])
 * assert.deepStrictEqual(pipe(a, E.flatMap((m) => SparseMatrix.solve(Float64.Field)(m, [6, 7]))), E.right([1, 3]))
 */
export const solve =
  <A>(R: Solvable<A>) =>
  (a: SparseMatrix<A>, b: ReadonlyArray<A>): Solution<ReadonlyArray<A>> =>
    E.flatMap(factorFor(R, a, columnShape(b)), (lu) => SparseLU.solve(R)(lu, b))

/** Solves A·X = B for every column of a dense B, with one decomposition. Otherwise as `solve`. */
export const solveMatrix =
  <A>(R: Solvable<A>) =>
  (a: SparseMatrix<A>, b: Matrix<A>): Solution<Matrix<A>> =>
    E.flatMap(factorFor(R, a, b), (lu) => SparseLU.solveMatrix(R)(lu, b))

/**
 * The determinant over a field. That of a singular matrix is zero. In a type that rounds, zero means that
 * all digits cancelled; if noise is left the result is `Singular`.
 */
export const determinant =
  <A>(F: Field<A>) =>
  (a: SparseMatrix<A>): E.Either<SparseSolveError, A> => {
    const lu = SparseLU.decompose(F)(a)
    return E.isLeft(lu) && lu.left === singular ? E.right(F.zero) : E.flatMap(lu, SparseLU.determinant(F))
  }

/** The rank of a matrix of any shape over an exact field, at the cost of a decomposition. */
export const rank =
  <A>(R: Solvable<A>) =>
  (a: SparseMatrix<A>): E.Either<NotExact | NoPivot | LimitExceeded, number> => {
    if (!R.exact) return E.left(notExact('The rank of a sparse matrix'))
    // Empty rows or columns make the matrix square, and change no rank.
    const { starts, indices, values } = rowsOf(a)
    const padded = new Int32Array(Math.max(a.rows, a.columns) + 1).fill(indices.length)
    padded.set(starts)
    const square = { starts: padded, indices, values }
    const factors = E.flatMap(planFor(square, MAX_FILL), (plan) => eliminateSparse(R, square, plan, 0))
    return E.isLeft(factors) ? factors : E.right(factors.right.pivots.length)
  }
