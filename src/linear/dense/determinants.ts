import * as E from '#fp/Either'
import { hasRounding, isDivisionRing, isEuclidean } from '../../algebra/abilities'
import { builtinOf } from '../../algebra/builtin'
import type { CommutativeRing } from '../../algebra/CommutativeRing'
import type { DivisionRing } from '../../algebra/DivisionRing'
import { product as productOf } from '../../algebra/Semiring'
import { catchOverflow } from '../../number/decimal/overflow'
import * as Rational from '../../number/Rational'
import { bareiss, divisionFreeAdjugate, divisionFreeDeterminant } from '../elimination/divisionFree'
import { eliminate } from '../elimination/eliminate'
import { withSign } from '../elimination/factors'
import { chooserOf } from '../elimination/pivoting'
import {
  type DeterminantError,
  type IndexOutOfRange,
  type NotVerified,
  notVerified,
  unknownRounding,
} from '../errors'
import { genericBackend } from '../numerical/backend'
import { determinantNumerically } from '../numerical/determinant'
import { checkFinite, checkInRange } from '../numerical/finite'
import type { Inexact } from '../numerical/radix'

import { tunedFor } from '../tuned'
import { nearlyDiagonal } from '../verified/diagonal'
import { checkIndices, diagonal, pick } from './access'
import { map, scale } from './entrywise'
import { inverse } from './solving'
import { checkSquare, type Matrix, wrap } from './storage'

// Up to this size, a matrix that is singular to working precision gets a second look without division.
const DIVISION_FREE_ROWS = 32
// Up to this size, an inexact adjugate is taken cofactor by cofactor, each accurate in its own right.
const COFACTOR_ROWS = 8

// Among intervals and dual numbers, a column can be left with entries that are neither zero nor invertible.
const byElimination = <A>(
  F: CommutativeRing<A> & DivisionRing<A>,
  a: Matrix<A>,
): E.Either<NotVerified, A> => {
  const factors = eliminate(F, a, chooserOf(F, F.exact ? 'first' : 'largest'))
  if (E.isRight(factors))
    return E.right(withSign(F, factors.right, productOf(F)(diagonal(factors.right.packed))))
  return F.encloses && a.rows > DIVISION_FREE_ROWS
    ? E.left(notVerified)
    : E.right(divisionFreeDeterminant(F, a))
}

const withRounding = <A>(F: CommutativeRing<A> & Inexact<A>, a: Matrix<A>): E.Either<DeterminantError, A> => {
  const result = determinantNumerically(genericBackend(F), a)
  if (E.isRight(result) || result.left._tag !== 'Singular') return result
  // The derivative of a determinant is well defined where its value vanishes.
  if (F.hasNilpotents) return E.right(divisionFreeDeterminant(F, a))
  const exactlySingular = result.left.condition === Infinity
  if (a.rows > DIVISION_FREE_ROWS) return exactlySingular ? E.right(F.zero) : result
  const value = divisionFreeDeterminant(F, a)
  if (F.log2Abs(value) === -Infinity) return E.right(value)
  return exactlySingular ? E.right(F.zero) : result
}

const ofSquare = <A>(R: CommutativeRing<A>, a: Matrix<A>): E.Either<DeterminantError, A> => {
  if (a.rows === 0) return E.right(R.one)
  const tuned = tunedFor(R, a.rows).determinant
  if (tuned !== undefined) return tuned(a)
  if (isDivisionRing(R)) {
    if (R.exact) return byElimination(R, a)
    if (R.encloses)
      return E.flatMap(checkFinite(R, 'The matrix', a), () => byElimination(R, nearlyDiagonal(R, a)))
    return hasRounding(R) ? withRounding(R, a) : E.left(unknownRounding)
  }
  return E.right(R.exact && isEuclidean(R) ? bareiss(R, a) : divisionFreeDeterminant(R, a))
}

/**
 * The determinant: O(n³) over a field or a Euclidean ring, and O(n⁴) over a ring that cannot divide.
 * That of a singular matrix is zero, and that of the 0×0 matrix one.
 *
 * In a type that rounds, a result out of range is an error, and so is one that would be mere noise.
 *
 * @example
 * const a = Matrix.fromRows([[1n, 2n], [3n, 4n]])
 * assert.deepStrictEqual(pipe(a, E.flatMap(Matrix.determinant(Integer.EuclideanRing))), E.right(-2n))
 */
export const determinant =
  <A>(R: CommutativeRing<A>) =>
  (a: Matrix<A>): E.Either<DeterminantError, A> =>
    catchOverflow(() => E.flatMap(checkSquare(a), () => ofSquare(R, a)))

const minorAt = <A>(
  R: CommutativeRing<A>,
  a: Matrix<A>,
  i: number,
  j: number,
): E.Either<DeterminantError, A> => {
  const without = (skipped: number): number[] =>
    Array.from({ length: a.rows - 1 }, (_, k) => (k < skipped ? k : k + 1))
  return ofSquare(R, pick(a, without(i), without(j)))
}

const signed = <A>(
  R: CommutativeRing<A>,
  i: number,
  j: number,
): ((x: E.Either<DeterminantError, A>) => E.Either<DeterminantError, A>) =>
  E.map((x) => ((i + j) % 2 === 0 ? x : R.sub(R.zero, x)))

const atEntry =
  <A>(i: number, j: number, f: (a: Matrix<A>) => E.Either<DeterminantError, A>) =>
  (a: Matrix<A>): E.Either<IndexOutOfRange | DeterminantError, A> =>
    catchOverflow(() =>
      E.flatMap(
        E.flatMap(checkSquare(a), () => checkIndices(a, [i], [j])),
        f,
      ),
    )

/** The determinant without row `i` and column `j`. */
export const minor =
  <A>(R: CommutativeRing<A>) =>
  (i: number, j: number): ((a: Matrix<A>) => E.Either<IndexOutOfRange | DeterminantError, A>) =>
    atEntry(i, j, (a) => minorAt(R, a, i, j))

/** The minor with the sign (−1)ⁱ⁺ʲ. */
export const cofactor =
  <A>(R: CommutativeRing<A>) =>
  (i: number, j: number): ((a: Matrix<A>) => E.Either<IndexOutOfRange | DeterminantError, A>) =>
    atEntry(i, j, (a) => signed(R, i, j)(minorAt(R, a, i, j)))

const byCofactors = <A>(R: CommutativeRing<A>, a: Matrix<A>): E.Either<DeterminantError, Matrix<A>> => {
  const entries: A[] = []
  for (let k = 0; k < a.rows * a.rows; k++) {
    const [i, j] = [k % a.rows, Math.floor(k / a.rows)]
    const entry = signed(R, i, j)(minorAt(R, a, i, j))
    // A minor that is mere noise is zero to working precision.
    if (E.isLeft(entry) && entry.left._tag !== 'Singular') return entry
    entries.push(E.isRight(entry) ? entry.right : R.zero)
  }
  return E.right(wrap(a.rows, a.rows, entries))
}

const byInverse = <A>(F: CommutativeRing<A> & DivisionRing<A>, a: Matrix<A>): Matrix<A> | undefined => {
  const inverted = inverse(F)(a)
  if (E.isLeft(inverted)) return undefined
  const factor = ofSquare(F, a)
  if (E.isLeft(factor)) return undefined
  const lostDigits = hasRounding(F) && F.log2Abs(factor.right) < (F.underflow ?? -Infinity) + F.precision
  return lostDigits ? undefined : scale(F)(factor.right)(inverted.right)
}

const adjugateOfSquare = <A>(R: CommutativeRing<A>, a: Matrix<A>): E.Either<DeterminantError, Matrix<A>> => {
  if (builtinOf(R)?.kind === 'Integer') {
    const rational = adjugateOfSquare(Rational.Field, map(Rational.fromInteger)(a as Matrix<bigint>))
    return E.map(map((x: Rational.Rational) => x.numerator as A))(rational)
  }
  if (!isDivisionRing(R)) return E.right(divisionFreeAdjugate(R, a))
  if (R.exact) return E.right(byInverse(R, a) ?? divisionFreeAdjugate(R, a))
  return E.flatMap(checkFinite(R, 'The matrix', a), () => {
    const quick = a.rows > COFACTOR_ROWS ? byInverse(R, a) : undefined
    return quick === undefined ? byCofactors(R, a) : checkInRange(R, 'The adjugate', quick)
  })
}

/**
 * The transpose of the matrix of cofactors, so that `A·adjugate(A) = determinant(A)·I`. It costs an
 * inverse where there is one; otherwise O(n⁴) in exact types, and O(n⁵) in those that round.
 *
 * @example
 * const singular = pipe(Matrix.fromRows([[1, 2], [2, 4]]), E.flatMap(Matrix.adjugate(Float64.Field)))
 * assert.deepStrictEqual(pipe(singular, E.map(Matrix.toRows)), E.right([[4, -2], [-2, 1]]))
 */
export const adjugate =
  <A>(R: CommutativeRing<A>) =>
  (a: Matrix<A>): E.Either<DeterminantError, Matrix<A>> =>
    catchOverflow(() => E.flatMap(checkSquare(a), () => adjugateOfSquare(R, a)))
