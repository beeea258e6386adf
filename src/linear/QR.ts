/**
 * The decomposition A·P = Q·R as a value, by Householder reflections with column pivoting. Q has orthonormal
 * columns, and R is upper triangular with a real diagonal that falls in size.
 *
 * @module
 */
import * as E from '#fp/Either'
import type { LimitExceeded, NotFinite, NotRepresentable } from '../algebra/errors'
import type { Semiring } from '../algebra/Semiring'
import { catchOverflow } from '../number/decimal/overflow'
import { log2Sum } from './closeness'
import { checkedSolve, type SolveError } from './decomposition/checks'
import {
  columnsOfQ,
  inverseOrder,
  type PivotedQR,
  pivotedQR,
  projectAndSolve,
  upperFactor,
} from './decomposition/pivotedQR'
import { type Decomposable, log2Noise, scalarsOf } from './decomposition/scalars'
import { leadingExponent, restored, throughScaled, unshifted } from './decomposition/scaling'
import { asColumn, asVector, at, checkSize, type Matrix, tabulate } from './dense/storage'

// Private as a matrix's entries are.
const factors: unique symbol = '~factors' as never

/** A factored m×n matrix with entries in `A`, whose real numbers are `R`. */
export interface QR<A, R = A> {
  readonly [factors]: PivotedQR<A, R> & { readonly exponent: number }
}

/**
 * Factors a matrix of any shape and rank: O(m·n·min(m, n)).
 *
 * @example
 * const F = Float64.Field
 * const qr = pipe(Matrix.fromRows([[1, 0], [0, 2], [0, 0]]), E.flatMap(QR.decompose(F)))
 * assert.deepStrictEqual(pipe(qr, E.map(QR.columnOrder)), E.right([1, 0]))
 * assert.deepStrictEqual(pipe(qr, E.flatMap((f) => QR.solve(F)(f, [3, 8, 5]))), E.right([3, 4]))
 */
export const decompose =
  <A, R = A>(F: Decomposable<A, R>) =>
  (a: Matrix<A>): E.Either<NotFinite | NotRepresentable, QR<A, R>> =>
    catchOverflow(() =>
      E.flatMap(leadingExponent(scalarsOf(F), a), (exponent) => {
        const S = scalarsOf(F)
        const qr = pivotedQR(S, a, -exponent)
        return E.as(restored(S.real, 'The length of a column', qr.diagonal, exponent), {
          [factors]: { ...qr, exponent },
        })
      }),
    )

/** Q, of size m×min(m, n). It costs as much as the decomposition; solving does not need it. */
export const q =
  <A, R = A>(F: Decomposable<A, R>) =>
  ({ [factors]: qr }: QR<A, R>): Matrix<A> =>
    columnsOfQ(scalarsOf(F), qr, qr.diagonal.length)

/** Q completed to an m×m unitary matrix. */
export const fullQ =
  <A, R = A>(F: Decomposable<A, R>) =>
  ({ [factors]: qr }: QR<A, R>): E.Either<LimitExceeded, Matrix<A>> =>
    E.map(() => columnsOfQ(scalarsOf(F), qr, qr.packed.rows))(checkSize(qr.packed.rows, qr.packed.rows))

/** R, of size min(m, n)×n. */
export const r =
  <A, R = A>(F: Decomposable<A, R>) =>
  ({ [factors]: qr }: QR<A, R>): Matrix<A> =>
    upperFactor(scalarsOf(F), qr, qr.exponent)

/** For each column of Q·R, its index in A. */
export const columnOrder = <A, R>(qr: QR<A, R>): ReadonlyArray<number> => [...qr[factors].order]

/** P, so that A·P = Q·R. */
export const permutation =
  <A>(F: Semiring<A>) =>
  <R>({ [factors]: { order } }: QR<A, R>): Matrix<A> =>
    tabulate(order.length, order.length, (i, j) => (order[j] === i ? F.one : F.zero))

/**
 * How many columns come, in pivot order, before one that depends on those before it to within its own
 * rounding. In rare cases this exceeds the rank that singular values reveal.
 */
export const rank =
  <A, R = A>(F: Decomposable<A, R>) =>
  ({ [factors]: qr }: QR<A, R>): number => {
    const S = scalarsOf(F)
    const dependent = qr.diagonal.findIndex((pivot, j) => {
      const squares = Array.from({ length: j }, (_, i) => 2 * F.log2Abs(at(qr.packed, i, j)))
      return S.isTiny(pivot) || S.real.log2Abs(pivot) <= log2Sum(squares) / 2 + log2Noise(F, qr.packed) + 1
    })
    return dependent < 0 ? qr.diagonal.length : dependent
  }

/** `solve` for each column of B. */
export const solveMatrix =
  <A, R = A>(F: Decomposable<A, R>) =>
  (qr: QR<A, R>, b: Matrix<A>): E.Either<SolveError, Matrix<A>> =>
    catchOverflow(() => {
      const { packed, order, exponent } = qr[factors]
      const S = scalarsOf(F)
      const basicSolution = (scaled: Matrix<A>): Matrix<A> => {
        const [used, places] = [rank(F)(qr), inverseOrder(order)]
        const y = projectAndSolve(S, qr[factors], used, scaled)
        return tabulate(order.length, b.columns, (i, j) => (places[i] < used ? at(y, places[i], j) : F.zero))
      }
      return checkedSolve(F, packed, b, () => throughScaled(S, b, unshifted, basicSolution, () => -exponent))
    })

/** An x that brings A·x nearest to b: O(m·n). If there are many, the one with zeros for the columns past the rank. */
export const solve =
  <A, R = A>(F: Decomposable<A, R>) =>
  (qr: QR<A, R>, b: ReadonlyArray<A>): E.Either<SolveError, ReadonlyArray<A>> =>
    E.map(asVector<A>)(solveMatrix(F)(qr, asColumn(b)))
