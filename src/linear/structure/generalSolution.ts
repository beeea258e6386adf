import * as E from '#fp/Either'
import type { DivisionRing } from '../../algebra/DivisionRing'
import type { LimitExceeded, NotRepresentable } from '../../algebra/errors'
import { numericalRank } from '../decomposition/applications'
import type { Decomposable } from '../decomposition/scalars'
import { asColumn, asVector, at, type Matrix, tabulate } from '../dense/storage'
import { columnShape, type ShapeMismatch, shapeMismatch } from '../errors'
import { checkFinite } from '../numerical/finite'
import { type Basis, echelonOf, nullVectors } from './echelon'
import { gradedLeastSquares, gradedNullSpace } from './graded'
import { byMethod, type StructureError } from './method'

/** All solutions of a system. Those of a `Family` are `solution` plus any combination of `directions`. */
export type Solutions<A> =
  | { readonly _tag: 'Unique'; readonly solution: ReadonlyArray<A> }
  | {
      readonly _tag: 'Family'
      readonly solution: ReadonlyArray<A>
      readonly directions: ReadonlyArray<ReadonlyArray<A>>
    }
  | { readonly _tag: 'Inconsistent' }

type Result<A> = E.Either<ShapeMismatch | StructureError | LimitExceeded | NotRepresentable, Solutions<A>>

const inconsistent: Solutions<never> = { _tag: 'Inconsistent' }

const solutionsFrom =
  <A>(solution: ReadonlyArray<A>) =>
  (directions: Basis<A>): Solutions<A> =>
    directions.length === 0 ? { _tag: 'Unique', solution } : { _tag: 'Family', solution, directions }

const augment = <A>(a: Matrix<A>, b: ReadonlyArray<A>): Matrix<A> =>
  tabulate(a.rows, a.columns + 1, (i, j) => (j < a.columns ? at(a, i, j) : b[i]))

const byElimination = <A>(F: DivisionRing<A>, a: Matrix<A>, b: ReadonlyArray<A>): Result<A> =>
  E.flatMap(echelonOf(F, augment(a, b)), (echelon): Result<A> => {
    if (echelon.pivots.includes(a.columns)) return E.right(inconsistent)
    const solution = new Array<A>(a.columns).fill(F.zero)
    echelon.pivots.forEach((j, k) => (solution[j] = at(echelon.form, k, a.columns)))
    return E.map(solutionsFrom(solution))(nullVectors(F, echelon, a.columns))
  })

// Ranks do not depend on the scale of an equation, as the size of a residual would.
const byRanks = <A>(F: Decomposable<A, unknown>, a: Matrix<A>, b: ReadonlyArray<A>): Result<A> =>
  E.flatMap(gradedNullSpace(F, a), (directions) =>
    E.flatMap(numericalRank(F, augment(a, b)), (rank): Result<A> =>
      rank > a.columns - directions.length
        ? E.right(inconsistent)
        : E.map((x: Matrix<A>) => solutionsFrom(asVector(x))(directions))(
            gradedLeastSquares(F, a, asColumn(b), true),
          ),
    ),
  )

/**
 * All solutions of A·x = b, for any shape and rank: O(n³). In a type that rounds, a system is
 * `Inconsistent` if b raises the numerical rank.
 *
 * @example
 * const a = Matrix.fromRows([[1, 2], [2, 4]]).right
 * assert.strictEqual(Matrix.generalSolution(Float64.Field)(a, [3, 6]).right._tag, 'Family')
 * assert.strictEqual(Matrix.generalSolution(Float64.Field)(a, [3, 7]).right._tag, 'Inconsistent')
 */
export const generalSolution =
  <A>(F: DivisionRing<A>) =>
  (
    a: Matrix<A>,
    b: ReadonlyArray<A>,
  ): E.Either<ShapeMismatch | StructureError | LimitExceeded | NotRepresentable, Solutions<A>> =>
    a.rows === b.length
      ? E.flatMap(checkFinite(F, 'The right-hand side', asColumn(b)), () =>
          byMethod(
            F,
            'The general solution',
            () => byElimination(F, a, b),
            (K) => byRanks(K, a, b),
          ),
        )
      : E.left(shapeMismatch('Solving', a, columnShape(b)))
