import * as E from '#fp/Either'

import type { NotRepresentable } from '../../algebra/errors'
import { scalarMatrix } from '../dense/construction'
import { at, type Matrix, tabulate } from '../dense/storage'
import type { InversionError } from '../errors'
import type { Backend, ScaledLU } from './backend'
import { checkFinite, checkInRange } from './finite'
import { trustedFactors } from './trustedFactors'

// The share of the exponent range in which a scaled right-hand side leaves room for the solution.
const USABLE_RANGE = 0.9

// Scaling the rows may push a column out of range; then it is shifted as a whole, and back afterwards.
const columnShifts = <A>(
  { ring, bits, exponentOf }: Backend<A>,
  b: Matrix<A>,
  rows: ReadonlyArray<number>,
): number[] => {
  const { underflow = -Infinity } = ring
  const range = Math.floor((-USABLE_RANGE * underflow) / bits)
  const shifts: number[] = []
  for (let j = 0; j < b.columns; j++) {
    let [low, high] = [Infinity, -Infinity]
    for (let i = 0; i < rows.length; i++) {
      const exponent = exponentOf(at(b, i, j)) + rows[i]
      if (exponent > -Infinity) [low, high] = [Math.min(low, exponent), Math.max(high, exponent)]
    }
    // Where both ends cannot fit, the large one may use the room left, since overflow is reported.
    const centred = Math.min(-Math.round((low + high) / 2), Math.floor(1.05 * range) - high)
    shifts.push(low >= -range && high <= range ? 0 : centred)
  }
  return shifts
}

const substituteScaled = <A>(
  backend: Backend<A>,
  lu: ScaledLU<A>,
  b: Matrix<A>,
): E.Either<NotRepresentable, Matrix<A>> => {
  const { shift } = backend
  const { rows, columns } = lu.scaling
  const shifts = columnShifts(backend, b, rows)
  const y = lu.solve(tabulate(b.rows, b.columns, (i, j) => shift(at(b, i, j), rows[i] + shifts[j])))
  const x = tabulate(b.rows, b.columns, (i, j) => shift(at(y, i, j), columns[i] - shifts[j]))
  return checkInRange(backend.ring, 'The solution', x)
}

/** A⁻¹·B in a type that rounds, or the reason why it could not be trusted. */
export const solveNumerically = <A>(
  backend: Backend<A>,
  a: Matrix<A>,
  b: Matrix<A>,
): E.Either<InversionError, Matrix<A>> => {
  const finite = checkFinite(backend.ring, 'The right-hand side', b)
  if (E.isLeft(finite)) return finite
  const lu = trustedFactors(backend, a)
  return E.isLeft(lu) ? lu : substituteScaled(backend, lu.right, b)
}

/** A⁻¹ in a type that rounds, or the reason why it could not be trusted. */
export const invertNumerically = <A>(
  backend: Backend<A>,
  a: Matrix<A>,
): E.Either<InversionError, Matrix<A>> =>
  E.flatMap(trustedFactors(backend, a), (lu) => {
    const inverse = lu.invert?.()
    return inverse === undefined
      ? substituteScaled(backend, lu, scalarMatrix(backend.ring, a.rows, backend.ring.one))
      : E.right(inverse)
  })
