// Structure by elimination, for arithmetic in which a zero can be trusted.
import * as E from '#fp/Either'
import { isDivisionRing } from '../../algebra/abilities'
import type { DivisionRing } from '../../algebra/DivisionRing'
import {
  type LimitExceeded,
  type NotExact,
  notExact,
  type NotFinite,
  type NotRepresentable,
} from '../../algebra/errors'
import type { EuclideanRing } from '../../algebra/EuclideanRing'
import type { Semiring } from '../../algebra/Semiring'
import { catchOverflow } from '../../number/decimal/overflow'
import { at, checkSize, type Matrix, tabulate } from '../dense/storage'
import { eliminateFractionFree } from '../elimination/divisionFree'
import {
  type Echelon,
  eliminateBackward,
  eliminateForward,
  type Forward,
  remaining,
} from '../elimination/echelon'
import { type NoPivot, noPivot, type NotVerified, notVerified } from '../errors'
import { checkFinite } from '../numerical/finite'
import { type Tuned, tunedFor } from '../tuned'

/** What stops elimination among intervals and dual numbers. A true field gives none of these. */
export type EchelonError = NoPivot | NotVerified | NotFinite

/** Independent vectors that span a space. */
export type Basis<A> = ReadonlyArray<ReadonlyArray<A>>

/** Whether results are exact, or sets that hold the exact ones. */
export const isRigorous = <A>(R: Semiring<A>): boolean => R.exact || R.encloses === true

const tuned = <A>(R: Semiring<A>, a: Matrix<A>): Tuned<A> => tunedFor(R, Math.min(a.rows, a.columns))

const forward = <A>(
  F: DivisionRing<A>,
  a: Matrix<A>,
  suffices: (result: Forward<A>) => boolean = () => false,
): E.Either<EchelonError, Forward<A>> =>
  E.flatMap(checkFinite(F, 'The matrix', a), (): E.Either<EchelonError, Forward<A>> => {
    const result = eliminateForward(F, a)
    if (result.undecided.length === 0 || suffices(result)) return E.right(result)
    if (F.encloses) return E.left(notVerified)
    const [column] = result.undecided
    return E.left({
      ...noPivot(column),
      message: `The entries left in column ${column} are neither zero nor invertible.`,
    })
  })

/** The reduced echelon form, for a rigorous dictionary. */
export const echelonOf = <A>(F: DivisionRing<A>, a: Matrix<A>): E.Either<EchelonError, Echelon<A>> => {
  const { echelon } = tuned(F, a)
  return echelon === undefined
    ? E.map((rows: Forward<A>) => eliminateBackward(F, rows, a.columns))(forward(F, a))
    : E.right(echelon(a))
}

/** Columns that are a basis of the column space: in a true field, the first such. */
export const basisColumns = <A>(
  F: DivisionRing<A>,
  a: Matrix<A>,
): E.Either<EchelonError, ReadonlyArray<number>> => {
  const { pivots } = tuned(F, a)
  if (pivots !== undefined) return E.right(pivots(a))
  // A pivot in every row settles the matter, whatever the columns that were passed over hold.
  return E.map((result: Forward<A>) => result.pivots)(
    forward(F, a, (result) => result.pivots.length === a.rows),
  )
}

/** The rank, for a rigorous division ring or an exact Euclidean ring. */
export const exactRank = <A>(
  R: DivisionRing<A> | EuclideanRing<A>,
  a: Matrix<A>,
): E.Either<EchelonError, number> => {
  const { rank } = tuned(R, a)
  if (rank !== undefined) return E.right(rank(a))
  return isDivisionRing(R)
    ? E.map((columns: ReadonlyArray<number>) => columns.length)(basisColumns(R, a))
    : E.right(eliminateFractionFree(R, a).rank)
}

/** For each free column among the first `length`, the null vector that is one there and zero in the others. */
export const nullVectors = <A>(
  F: DivisionRing<A>,
  { form, pivots }: Echelon<A>,
  length: number,
): E.Either<LimitExceeded, Basis<A>> =>
  E.map(() =>
    remaining(length, pivots).map((free) => {
      const vector = new Array<A>(length).fill(F.zero)
      vector[free] = F.one
      pivots.forEach((j, k) => (vector[j] = F.neg(at(form, k, free))))
      return vector
    }),
  )(checkSize(length, length - pivots.length))

/** The listed columns, which are known to exist. */
export const columnsOf = <A>(a: Matrix<A>, columns: ReadonlyArray<number>): Matrix<A> =>
  tabulate(a.rows, columns.length, (i, j) => at(a, i, columns[j]))

/**
 * The reduced row echelon form and its pivot columns: O(rows·columns·rank). Over rationals it is found
 * modulo a prime, lifted, and proved. A type that rounds cannot tell a zero, and gives `NotExact`.
 *
 * @example
 * const a = Matrix.fromRows([[1n, 2n, 3n], [2n, 4n, 0n]]).right
 * const { form, pivots } = Matrix.reducedEchelonForm(Modular.getField(7n).right)(a).right
 * assert.deepStrictEqual([Matrix.toRows(form), pivots], [[[1n, 2n, 0n], [0n, 0n, 1n]], [0, 2]])
 */
export const reducedEchelonForm =
  <A>(F: DivisionRing<A>) =>
  (a: Matrix<A>): E.Either<NotExact | EchelonError | NotRepresentable, Echelon<A>> =>
    catchOverflow(() => (isRigorous(F) ? echelonOf(F, a) : E.left(notExact('The reduced echelon form'))))
