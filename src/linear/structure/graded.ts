// Where dependent rows or columns are far larger than others, their rounding can stand in for the small ones.
// Floats are rationals, so a small matrix of that kind is worked exactly. In other cases the fit is checked.
import * as E from '#fp/Either'
import { builtinOf } from '../../algebra/builtin'
import { type LimitExceeded, type NotRepresentable, notRepresentable } from '../../algebra/errors'
import * as Rational from '../../number/Rational'
import {
  numericalLeastSquares,
  numericalNullSpace,
  numericalRank,
  type RankError,
} from '../decomposition/applications'
import { type Decomposable, scalarsOf } from '../decomposition/scalars'
import { columnShifts, rowShifts, type Shifts, unshifted } from '../decomposition/scaling'
import { toColumns } from '../dense/access'
import { transpose } from '../dense/entrywise'
import { product } from '../dense/product'
import { at, type Matrix, tabulate } from '../dense/storage'
import type { ShapeMismatch } from '../errors'
import { checkFinite, checkInRange } from '../numerical/finite'
import { type Basis, echelonOf, exactRank, nullVectors } from './echelon'
import { applyPseudoInverse } from './penrose'

type Fraction = Rational.Rational
type Solved<A> = E.Either<RankError | ShapeMismatch | NotRepresentable, Matrix<A>>

// Rows or columns that differ in size by more bits than this are graded.
const GRADED_BITS = 16
// The most rows, and the most columns, that are worked exactly.
const MAX_EXACT_SIZE = 16

const isColumnGraded = <A>(F: Decomposable<A, unknown>, a: Matrix<A>): boolean => {
  let [least, most] = [Infinity, -Infinity]
  for (let j = 0; j < a.columns; j++) {
    let size = -Infinity
    for (let i = 0; i < a.rows; i++) size = Math.max(size, F.log2Abs(at(a, i, j)))
    if (size > -Infinity) [least, most] = [Math.min(least, size), Math.max(most, size)]
  }
  return most - least > GRADED_BITS
}

const fractionsOf = <A>(a: Matrix<A>): Matrix<Fraction> =>
  tabulate(a.rows, a.columns, (i, j) =>
    E.getOrElse(() => Rational.Field.zero)(Rational.fromNumber(at(a, i, j) as number)),
  )

// The matrix in rationals, if it is small and graded, and has just the dependencies that its rounded rank shows.
const exactForm = <A>(F: Decomposable<A, unknown>, a: Matrix<A>): Matrix<Fraction> | undefined => {
  if (builtinOf(F)?.kind !== 'Float64' || Math.max(a.rows, a.columns) > MAX_EXACT_SIZE) return undefined
  const [byColumns, byRows] = [isColumnGraded(F, a), isColumnGraded(F, transpose(a))]
  if (!byColumns && !byRows) return undefined
  const rank = numericalRank(F, a)
  if (E.isLeft(rank) || !((byColumns && rank.right < a.columns) || (byRows && rank.right < a.rows)))
    return undefined
  const exact = fractionsOf(a)
  return E.exists((r) => r === rank.right)(exactRank(Rational.Field, exact)) ? exact : undefined
}

/** A⁺·B rounded once, for small graded floats. If the system is to be `consistent`, it must be so exactly. */
export const exactLeastSquares = <A>(
  F: Decomposable<A, unknown>,
  a: Matrix<A>,
  b: Matrix<A>,
  consistent?: true,
): Solved<A> | undefined => {
  const exact = exactForm(F, a)
  if (exact === undefined || E.isLeft(checkFinite(F, 'The right-hand side', b))) return undefined
  const Q = Rational.Field
  const target = fractionsOf(b)
  const solved = applyPseudoInverse(Q, exact, target)
  if (E.isLeft(solved)) return undefined
  const x = solved.right
  const meets = (column: ReadonlyArray<Fraction>, j: number): boolean =>
    column.every((y, i) => Q.equals(y, at(target, i, j)))
  if (consistent && !toColumns(product(Q, exact, x)).every(meets)) return undefined
  const rounded = tabulate(x.rows, x.columns, (i, j) => Rational.toNumber(at(x, i, j)) as A)
  return checkInRange(F, 'The solution', rounded)
}

// Whether the terms of A·X so far exceed B that their rounding takes half the digits of the fit.
const cancels = <A>(F: Decomposable<A, unknown>, a: Matrix<A>, b: Matrix<A>, x: Matrix<A>): boolean => {
  const S = scalarsOf(F)
  const rows: Shifts = rowShifts(S, a, columnShifts(S, a, unshifted))
  const [columns, targets] = [columnShifts(S, a, rows), columnShifts(S, b, rows)]
  const used = toColumns(a).map((column) => column.some((y) => !F.equals(y, F.zero)))
  return toColumns(x).some((column, k) =>
    column.some((y, j) => used[j] && (S.exponentOf(y) - columns(j) + targets(k)) * S.bits > F.precision / 2),
  )
}

/** Least squares by orthogonal factors, refused where graded dependent columns leave the fit to rounding. */
export const checkedLeastSquares = <A>(
  F: Decomposable<A, unknown>,
  a: Matrix<A>,
  b: Matrix<A>,
  consistent?: true,
): Solved<A> =>
  E.flatMap(numericalLeastSquares(F, a, b, consistent), (x) =>
    isColumnGraded(F, a) &&
    cancels(F, a, b, x) &&
    E.exists((rank: number) => rank < a.columns)(numericalRank(F, a))
      ? E.left(notRepresentable('Dependent columns differ too much in size for the number type.'))
      : E.right(x),
  )

/** The shortest least-squares solutions in a type that rounds: exact where need be, or else checked. */
export const gradedLeastSquares = <A>(
  F: Decomposable<A, unknown>,
  a: Matrix<A>,
  b: Matrix<A>,
  consistent?: true,
): Solved<A> => exactLeastSquares(F, a, b, consistent) ?? checkedLeastSquares(F, a, b, consistent)

// Gram–Schmidt in rationals, so that only the finished vectors are rounded.
const orthonormal = (basis: Basis<Fraction>): Basis<number> => {
  const Q = Rational.Field
  const dot = (u: ReadonlyArray<Fraction>, v: ReadonlyArray<Fraction>): Fraction =>
    u.reduce((sum, x, i) => Q.add(sum, Q.mul(x, v[i])), Q.zero)
  const done: { vector: ReadonlyArray<Fraction>; square: Fraction }[] = []
  return basis.map((start) => {
    const vector = done.reduce((v, earlier) => {
      const share = Q.div(dot(start, earlier.vector), earlier.square)
      return v.map((x, i) => Q.sub(x, Q.mul(share, earlier.vector[i])))
    }, start)
    done.push({ vector, square: dot(vector, vector) })
    const top = vector.reduce((x, y) => (Q.log2Abs(y) > Q.log2Abs(x) ? y : x))
    const floats = vector.map((x) => Rational.toNumber(Q.div(x, top)))
    const length = Math.hypot(...floats)
    return floats.map((x) => x / length)
  })
}

/** An orthonormal basis of the null space in a type that rounds, from the exact one for small graded floats. */
export const gradedNullSpace = <A>(
  F: Decomposable<A, unknown>,
  a: Matrix<A>,
): E.Either<RankError | LimitExceeded, Basis<A>> => {
  const exact = exactForm(F, a)
  const basis =
    exact &&
    E.flatMap(echelonOf(Rational.Field, exact), (echelon) => nullVectors(Rational.Field, echelon, a.columns))
  return basis && E.isRight(basis) ? E.right(orthonormal(basis.right) as Basis<A>) : numericalNullSpace(F, a)
}
