import * as E from '#fp/Either'
import { notRepresentable } from '../../algebra/errors'
import { at, type Matrix, tabulate } from '../dense/storage'
import type { InversionError } from '../errors'
import type { Backend } from './backend'
import { finiteExponents, trustedFactors } from './trustedFactors'

// The share of the exponent range in which a scaled right-hand side leaves room for the solution.
const USABLE_RANGE = 0.9

// Scaling the rows may push a column out of range; then it is shifted as a whole, and back afterwards.
const columnShifts = <A>(
  { ring, bits }: Backend<A>,
  exponents: ArrayLike<number>,
  rows: ReadonlyArray<number>,
  columns: number,
): number[] => {
  const { underflow = -Infinity } = ring
  const range = Math.floor((-USABLE_RANGE * underflow) / bits)
  const shifts: number[] = []
  for (let j = 0; j < columns; j++) {
    let [low, high] = [Infinity, -Infinity]
    for (let i = 0; i < rows.length; i++) {
      const exponent = exponents[i * columns + j] + rows[i]
      if (exponent > -Infinity) [low, high] = [Math.min(low, exponent), Math.max(high, exponent)]
    }
    // Where both ends cannot fit, the large one may use the room left, since overflow is reported.
    const centred = Math.min(-Math.round((low + high) / 2), Math.floor(1.05 * range) - high)
    shifts.push(low >= -range && high <= range ? 0 : centred)
  }
  return shifts
}

/** A⁻¹·B in a type that rounds, or the reason why it could not be trusted. */
export const solveNumerically = <A>(
  backend: Backend<A>,
  a: Matrix<A>,
  b: Matrix<A>,
): E.Either<InversionError, Matrix<A>> => {
  const exponents = finiteExponents(backend, 'The right-hand side', b)
  if (E.isLeft(exponents)) return exponents
  const lu = trustedFactors(backend, a)
  if (E.isLeft(lu)) return lu
  const { shift } = backend
  const { rows, columns } = lu.right.scaling
  const shifts = columnShifts(backend, exponents.right, rows, b.columns)
  const y = lu.right.solve(tabulate(b.rows, b.columns, (i, j) => shift(at(b, i, j), rows[i] + shifts[j])))
  const x = tabulate(b.rows, b.columns, (i, j) => shift(at(y, i, j), columns[i] - shifts[j]))
  return E.isRight(finiteExponents(backend, 'The solution', x))
    ? E.right(x)
    : E.left(notRepresentable('The solution is too large for the number type.'))
}
