// Rank and what follows from it, in types that round. Mere bad scaling of rows or columns costs no rank.
import * as E from '#fp/Either'
import {
  type LimitExceeded,
  type NotFinite,
  type NotRepresentable,
  notRepresentable,
} from '../../algebra/errors'
import { toColumns } from '../dense/access'
import { scalarMatrix } from '../dense/construction'
import { conjugateTranspose } from '../dense/entrywise'
import { checkSize, type Matrix } from '../dense/storage'
import { type NoConvergence, type ShapeMismatch, shapeMismatch } from '../errors'
import { checkFinite } from '../numerical/finite'
import { checkedSolve } from './checks'
import {
  type CompleteOrthogonal,
  completeOrthogonal,
  domainBasis,
  hasPivots,
  minimumNormSolution,
} from './completeOrthogonal'
import { type Decomposable, log2Noise, type Scalars, scalarsOf } from './scalars'
import { columnShifts, leadingExponent, rowShifts, shifted, type Shifts, unshifted } from './scaling'
import { scaledSingularValues } from './singular'
import { countAbove } from './spectrum'

/** What can go wrong in finding a numerical rank. */
export type RankError = NotFinite | NoConvergence

type Basis<A> = ReadonlyArray<ReadonlyArray<A>>

/**
 * The number of singular values that rounding cannot explain, once rows and columns are scaled to about
 * size one. Either may be scaled first, and the higher rank counts.
 */
export const numericalRank = <A, R = A>(F: Decomposable<A, R>, a: Matrix<A>): E.Either<RankError, number> => {
  const S = scalarsOf(F)
  const rankWith = (rows: Shifts): E.Either<NoConvergence, number> =>
    E.map((values: R[]) => countAbove(S.real, values, log2Noise(F, a)))(
      scaledSingularValues(S, shifted(S, a, rows, columnShifts(S, a, rows)), 0),
    )
  const first = E.flatMap(checkFinite(F, 'The matrix', a), () =>
    rankWith(rowShifts(S, a, columnShifts(S, a, unshifted))),
  )
  if (E.isLeft(first) || first.right === Math.min(a.rows, a.columns)) return first
  return E.map((second: number) => Math.max(first.right, second))(rankWith(rowShifts(S, a, unshifted)))
}

const decomposed = <A, R>(
  S: Scalars<A, R>,
  a: Matrix<A>,
  consistent?: true,
): E.Either<RankError, CompleteOrthogonal<A, R>> =>
  E.map((rank: number) => completeOrthogonal(S, a, rank, consistent))(numericalRank(S.field, a))

/** An orthonormal basis of the vectors that the matrix sends to zero. */
export const numericalNullSpace = <A, R = A>(
  F: Decomposable<A, R>,
  a: Matrix<A>,
): E.Either<RankError | LimitExceeded, Basis<A>> => {
  const S = scalarsOf(F)
  return E.flatMap(numericalRank(F, a), (rank) =>
    E.map(() => toColumns(domainBasis(S, a, rank, rank, a.columns)))(checkSize(a.columns, a.columns - rank)),
  )
}

/** An orthonormal basis of the span of the columns. */
export const numericalColumnSpace = <A, R = A>(
  F: Decomposable<A, R>,
  a: Matrix<A>,
): E.Either<RankError, Basis<A>> => {
  const S = scalarsOf(F)
  return E.map((rank: number) => toColumns(domainBasis(S, conjugateTranspose(S)(a), rank, 0, rank)))(
    numericalRank(F, a),
  )
}

/** For each column b of B, the shortest of the x that bring A·x nearest to b. A system known to be `consistent` has its rows scaled. */
export const numericalLeastSquares = <A, R = A>(
  F: Decomposable<A, R>,
  a: Matrix<A>,
  b: Matrix<A>,
  consistent?: true,
): E.Either<RankError | ShapeMismatch | NotRepresentable, Matrix<A>> => {
  if (a.rows !== b.rows) return E.left(shapeMismatch('Least squares', a, b))
  const S = scalarsOf(F)
  return E.flatMap(decomposed(S, a, consistent), (parts) =>
    hasPivots(S, parts)
      ? checkedSolve(F, a, b, () => minimumNormSolution(S, parts, b))
      : E.left(notRepresentable('The rows differ too much in size for the number type.')),
  )
}

/** The Moore–Penrose pseudo-inverse, by a least-squares solver. */
export const numericalPseudoInverse = <A, R = A>(
  F: Decomposable<A, R>,
  a: Matrix<A>,
  solve: typeof numericalLeastSquares<A, R> = numericalLeastSquares,
): E.Either<RankError | NotRepresentable, Matrix<A>> => {
  const adjoint = conjugateTranspose(scalarsOf(F))
  // The identity has the right shape, and is the smaller of the two.
  const ofWide = (wide: Matrix<A>): E.Either<RankError | NotRepresentable, Matrix<A>> =>
    solve(F, wide, scalarMatrix(F, wide.rows, F.one)) as E.Either<RankError | NotRepresentable, Matrix<A>>
  return a.rows <= a.columns
    ? ofWide(a)
    : E.flatMap(checkFinite(F, 'The matrix', a), () => E.map(adjoint)(ofWide(adjoint(a))))
}

/**
 * The largest singular value over the smallest, as a float: infinite if that is zero, and 1 for an empty
 * matrix. A result near 2^precision or above says only that the true one is at least about as large.
 */
export const conditionNumber = <A, R = A>(
  F: Decomposable<A, R>,
  a: Matrix<A>,
): E.Either<RankError, number> => {
  const S = scalarsOf(F)
  const ratio = (values: R[]): number => {
    if (values.length === 0) return 1
    const [largest, smallest] = [values[0], values[values.length - 1]]
    if (S.isTiny(smallest)) return Infinity
    const quotient = S.real.div(largest, smallest)
    return typeof quotient === 'number' ? quotient : 2 ** S.real.log2Abs(quotient)
  }
  return E.flatMap(leadingExponent(S, a), (exponent) => E.map(ratio)(scaledSingularValues(S, a, -exponent)))
}
