import * as E from '#fp/Either'
import { type Unstable, unstable } from '../../errors'
import { type Inexact, radixScale } from '../../numerical/radix'
import type { Rows } from '../storage'
import type { SparseFactors } from './eliminate'
import { substituteSparse } from './substitute'
import type { Scaled } from './trusted'

const MAX_REFINEMENTS = 10
// A backward error may be this many bits above one rounding: 7e-15 in floats.
const ACCEPTED_BITS = 6

interface Guess<A> {
  readonly x: ReadonlyArray<A>
  readonly residual: ReadonlyArray<A>
  /** log₂ of the worst ratio of a residual to the largest term of its row. No scaling changes it. */
  readonly error: number
}

// The sums are compensated, or the rounding in a long row would pass for an error of the solution.
const assess = <A>(
  R: Inexact<A>,
  { starts, indices, values }: Rows<A>,
  b: ReadonlyArray<A>,
  x: ReadonlyArray<A>,
): Guess<A> => {
  const { add, sub, mul, log2Abs } = R
  let error = -Infinity
  const residual = b.map((rest, i) => {
    let lost = R.zero
    let largest = log2Abs(rest)
    for (let p = starts[i]; p < starts[i + 1]; p++) {
      const term = mul(values[p], x[indices[p]])
      const step = sub(lost, term)
      const next = add(rest, step)
      lost = sub(step, sub(next, rest))
      rest = next
      largest = Math.max(largest, log2Abs(term))
    }
    if (largest !== -Infinity) error = Math.max(error, log2Abs(rest) - largest)
    return rest
  })
  return { x, residual, error }
}

const largestOf = <A>(v: ReadonlyArray<A>, size: (value: A, i: number) => number): number =>
  v.reduce((top, value, i) => Math.max(top, size(value, i)), -Infinity)

/** A⁻¹·b with a checked backward error, for a finite b. A result that overflows is the caller's to report. */
export const solveRefined = <A>(
  R: Inexact<A>,
  factors: SparseFactors<A>,
  { matrix, scaling: { rows, columns }, log2Norm }: Scaled<A>,
  b: ReadonlyArray<A>,
): E.Either<Unstable, A[]> => {
  const { shift, exponentOf, bits } = radixScale(R)
  // The scaled right-hand side is centred in the type's range, with room left above it.
  const high = largestOf(b, (value, i) => exponentOf(value) + rows[i])
  const low = -largestOf(b, (value, i) =>
    exponentOf(value) > -Infinity ? -exponentOf(value) - rows[i] : -Infinity,
  )
  const room = Math.floor((-0.9 * (R.underflow ?? -Infinity)) / bits)
  const offset = high === -Infinity ? 0 : Math.min(-Math.round((low + high) / 2), room - high)
  const side = b.map((value, i) => shift(value, rows[i] + offset))

  let best = assess(R, matrix, side, substituteSparse(R, factors, side))
  for (let step = 0; step < MAX_REFINEMENTS && best.error > 3 - R.precision; step++) {
    const { x, residual, error } = best
    const next = assess(
      R,
      matrix,
      side,
      substituteSparse(R, factors, residual).map((change, j) => R.add(x[j], change)),
    )
    // A row whose terms should all vanish never improves by its own measure, so one step is always taken.
    if (step === 0 || next.error < error) best = next
    if (!(next.error < error - 1)) break
  }
  const residualSize = largestOf(best.residual, (value, i) => R.log2Abs(value) - bits * rows[i])
  const solutionSize = largestOf(best.x, (value, j) => R.log2Abs(value) + bits * columns[j])
  return residualSize > log2Norm + solutionSize + ACCEPTED_BITS - R.precision
    ? E.left(unstable)
    : E.right(best.x.map((value, j) => shift(value, columns[j] - offset)))
}
