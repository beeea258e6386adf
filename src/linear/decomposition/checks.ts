import * as E from '#fp/Either'
import type { NotFinite, NotRepresentable } from '../../algebra/errors'
import type { Semiring } from '../../algebra/Semiring'
import { at, checkSquare, type Matrix } from '../dense/storage'
import {
  type NotSquare,
  type NotSymmetric,
  notSymmetric,
  type Shape,
  type ShapeMismatch,
  shapeMismatch,
} from '../errors'
import { checkFinite, checkInRange } from '../numerical/finite'
import { log2Noise, type Scalars } from './scalars'

/** What can go wrong with a right-hand side or its solution. */
export type SolveError = ShapeMismatch | NotFinite | NotRepresentable

/** Runs a solve for a matrix of this shape, with its right-hand side and its result checked. */
export const checkedSolve = <A>(
  F: Semiring<A>,
  a: Shape,
  b: Matrix<A>,
  solve: () => Matrix<A>,
): E.Either<SolveError, Matrix<A>> =>
  a.rows === b.rows
    ? E.flatMap(checkFinite(F, 'The right-hand side', b), () => checkInRange(F, 'The solution', solve()))
    : E.left(shapeMismatch('Solving', a, b))

// A matrix that was computed as a product or an inverse is symmetric only to a few times the usual noise.
const SLACK_BITS = 3

/** Passes a finite matrix that is Hermitian but for rounding, against entries of the given log₂ size. */
export const checkHermitian = <A, R>(
  { field: F, conjugate }: Scalars<A, R>,
  a: Matrix<A>,
  log2Size: (i: number, j: number) => number,
): E.Either<NotSquare | NotFinite | NotSymmetric, Matrix<A>> => {
  const checked = E.flatMap(checkSquare(a), () => checkFinite(F, 'The matrix', a))
  if (E.isLeft(checked)) return checked
  const allowed = log2Noise(F, a) + SLACK_BITS
  for (let i = 0; i < a.rows; i++) {
    for (let j = 0; j <= i; j++) {
      const entry = at(a, i, j)
      const mirror = conjugate(at(a, j, i))
      if (!F.equals(entry, mirror) && F.log2Abs(F.sub(entry, mirror)) > allowed + log2Size(i, j))
        return E.left(notSymmetric(i, j))
    }
  }
  return checked
}
