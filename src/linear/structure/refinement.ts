// Björck's refinement of r + A·x = b and Aᵀ·r = 0 together. Refining x alone gains nothing where the fit is poor.
import * as E from '#fp/Either'
import * as Float64 from '../../number/Float64'
import { numericalRank } from '../decomposition/applications'
import { completeOrthogonal, hasPivots, minimumNormSolution } from '../decomposition/completeOrthogonal'
import { scalarsOf } from '../decomposition/scalars'
import { transpose } from '../dense/entrywise'
import { asColumn, asVector, copyOut, entriesOf, type Matrix } from '../dense/storage'
import { compensated } from '../verified/floatResidual'

type Floats = ReadonlyArray<number>

const MAX_STEPS = 5

// Within this range the errors of products neither overflow nor underflow.
const isModerate = (x: number): boolean => x === 0 || (Math.abs(x) > 2 ** -300 && Math.abs(x) < 2 ** 300)

const largest = (v: Floats): number => v.reduce((top, x) => Math.max(top, Math.abs(x)), 0)

const solverOf = (a: Matrix<number>, rank: number): ((b: Floats) => Floats) | undefined => {
  const S = scalarsOf<number, number>(Float64.Field)
  const parts = completeOrthogonal(S, a, rank)
  return hasPivots(S, parts) ? (b) => asVector(minimumNormSolution(S, parts, asColumn(b))) : undefined
}

/**
 * Float least squares with residuals in twice the precision, which gives nearly all the digits that the data
 * determine. It gives nothing unless the columns are independent and all entries of moderate size.
 */
export const refinedLeastSquares = (a: Matrix<number>, b: Floats): Floats | undefined => {
  const { rows: m, columns: n } = a
  const rows = copyOut(entriesOf(a))
  if (n === 0 || m < n || !rows.every(isModerate) || !b.every(isModerate)) return undefined
  if (!E.exists((rank) => rank === n)(numericalRank(Float64.Field, a))) return undefined
  const transposed = transpose(a)
  const [solve, solveTransposed] = [solverOf(a, n), solverOf(transposed, n)]
  if (solve === undefined || solveTransposed === undefined) return undefined
  const columns = entriesOf(transposed)
  const minusProduct = (v: Floats, x: Floats): Floats => v.map((y, i) => compensated(y, rows, i * n, x, 0, n))
  const weights = Array.from({ length: n }, (_, j) => largest(copyOut(columns, j * m, (j + 1) * m)))

  let x = solve(b)
  let r = minusProduct(b, x)
  let [best, smallest] = [x, Infinity]
  for (let step = 0; step < MAX_STEPS; step++) {
    const extended = [...x, 1]
    const f = b.map((y, i) =>
      compensated(y, [...rows.slice(i * n, (i + 1) * n), r[i]], 0, extended, 0, n + 1),
    )
    const w = solveTransposed(x.map((_, j) => compensated(0, columns, j * m, r, 0, m)))
    const correction = solve(f.map((y, i) => y - w[i]))
    const size = largest(correction.map((d, j) => d * weights[j]))
    // A step counts only once the next correction has shown that it helped.
    if (!(size < smallest / 2)) break
    ;[best, smallest] = [x, size]
    x = x.map((y, j) => y + correction[j])
    r = minusProduct(f, correction).map((d, i) => r[i] + d)
  }
  return best.every(Number.isFinite) ? best : undefined
}
