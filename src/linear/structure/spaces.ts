import * as E from '#fp/Either'
import type { DivisionRing } from '../../algebra/DivisionRing'
import type { LimitExceeded } from '../../algebra/errors'
import type { EuclideanRing } from '../../algebra/EuclideanRing'
import { numericalColumnSpace, numericalRank } from '../decomposition/applications'
import { toColumns } from '../dense/access'
import type { Matrix } from '../dense/storage'
import { basisColumns, type Basis, columnsOf, echelonOf, exactRank, nullVectors } from './echelon'
import { gradedNullSpace } from './graded'
import { byMethod, type StructureError } from './method'

/**
 * The rank: O(rows·columns·rank). Over exact types, integers too, it is proved. Types that round count
 * the singular values that rounding cannot explain. Intervals give the rank of every matrix they hold,
 * or `NotVerified`.
 *
 * @example
 * const a = Matrix.fromRows([[1, 2, 3], [4, 5, 6], [7, 8, 9]])
 * assert.deepStrictEqual(pipe(a, E.flatMap(Matrix.rank(Float64.Field))), E.right(2))
 */
export const rank =
  <A>(R: DivisionRing<A> | EuclideanRing<A>) =>
  (a: Matrix<A>): E.Either<StructureError, number> =>
    byMethod(
      R,
      'The rank',
      () => exactRank(R, a),
      (K) => numericalRank(K, a),
    )

/**
 * A basis of the solutions of A·x = 0: O(n³). Exact types give a vector for each free column, and types
 * that round an orthonormal basis.
 *
 * @example
 * const a = Matrix.fromRows([[1n, 2n]])
 * assert.deepStrictEqual(pipe(a, E.flatMap(Matrix.nullSpace(Modular.getField(7n).right))), E.right([[5n, 1n]]))
 */
export const nullSpace =
  <A>(F: DivisionRing<A>) =>
  (a: Matrix<A>): E.Either<StructureError | LimitExceeded, Basis<A>> =>
    byMethod(
      F,
      'The null space',
      () => E.flatMap(echelonOf(F, a), (echelon) => nullVectors(F, echelon, a.columns)),
      (K) => gradedNullSpace(K, a),
    )

/** A basis of the span of the columns: O(n³). Exact types give the pivot columns, and types that round an orthonormal basis. */
export const columnSpace =
  <A>(F: DivisionRing<A>) =>
  (a: Matrix<A>): E.Either<StructureError, Basis<A>> =>
    byMethod(
      F,
      'The column space',
      () =>
        E.map((columns: ReadonlyArray<number>): Basis<A> => toColumns(columnsOf(a, columns)))(
          basisColumns(F, a),
        ),
      (K) => numericalColumnSpace(K, a),
    )
