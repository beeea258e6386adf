import * as E from '#fp/Either'
import { builtinOf } from '../../algebra/builtin'
import type { DivisionRing } from '../../algebra/DivisionRing'
import { numericalPseudoInverse } from '../decomposition/applications'
import type { Decomposable } from '../decomposition/scalars'
import { asColumn, asVector, type Matrix } from '../dense/storage'
import { columnShape, type ShapeMismatch, shapeMismatch } from '../errors'
import { checkedLeastSquares, exactLeastSquares, gradedLeastSquares } from './graded'
import { byMethod, type StructureError } from './method'
import { applyPseudoInverse, type PenroseError } from './penrose'
import { refinedLeastSquares } from './refinement'

const withRounding = <A>(
  F: Decomposable<A, unknown>,
  a: Matrix<A>,
  b: ReadonlyArray<A>,
): E.Either<ShapeMismatch | StructureError | PenroseError, Matrix<A>> => {
  const exact = exactLeastSquares(F, a, asColumn(b))
  if (exact) return exact
  const refined =
    builtinOf(F)?.kind === 'Float64' && refinedLeastSquares(a as Matrix<number>, b as ReadonlyArray<number>)
  return refined ? E.right(asColumn(refined as ReadonlyArray<A>)) : checkedLeastSquares(F, a, asColumn(b))
}

/**
 * The shortest of the x that bring A·x nearest to b, which is A⁺·b, for any shape and rank: O(n³).
 * In a finite field A⁺ may not exist, which gives `NoPseudoInverse`.
 *
 * @example
 * const [mean] = Matrix.leastSquares(Float64.Field)(Matrix.fromRows([[1], [1], [1]]).right, [1, 2, 6]).right
 * assert.ok(Math.abs(mean - 3) < 1e-14)
 */
export const leastSquares =
  <A>(F: DivisionRing<A>) =>
  (
    a: Matrix<A>,
    b: ReadonlyArray<A>,
  ): E.Either<ShapeMismatch | StructureError | PenroseError, ReadonlyArray<A>> =>
    a.rows === b.length
      ? E.map(asVector<A>)(
          byMethod(
            F,
            'Least squares',
            () => applyPseudoInverse(F, a, asColumn(b)),
            (K) => withRounding(K, a, b),
          ),
        )
      : E.left(shapeMismatch('Least squares', a, columnShape(b)))

/**
 * The Moore–Penrose pseudo-inverse, for any shape and rank: O(n³). It conjugates if the dictionary does.
 * In a finite field it may not exist, which gives `NoPseudoInverse`.
 *
 * @example
 * const column = Matrix.map(Rational.fromInteger)(Matrix.fromRows([[1n], [2n]]).right)
 * const row = Matrix.pseudoInverse(Rational.Field)(column).right
 * assert.strictEqual(Matrix.getShow(Rational.Show).show(row), '[[1/5, 2/5]]')
 */
export const pseudoInverse =
  <A>(F: DivisionRing<A>) =>
  (a: Matrix<A>): E.Either<StructureError | PenroseError, Matrix<A>> =>
    byMethod(
      F,
      'The pseudo-inverse',
      () => applyPseudoInverse(F, a),
      (K) => numericalPseudoInverse(K, a, gradedLeastSquares),
    )
