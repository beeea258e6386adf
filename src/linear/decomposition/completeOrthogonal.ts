// A matrix of known rank as Q·T·Zᴴ, by two QR decompositions. Scaled columns and exchanged rows keep the
// errors small against each column and each row, not only against the whole.
import { at, type Matrix, tabulate } from '../dense/storage'
import { applyProduct } from './householder'
import { fullyPivotedQR, inverseOrder, loadReflectors, type PivotedQR, projectAndSolve } from './pivotedQR'
import { log2Noise, type Scalars } from './scalars'
import {
  columnShifts,
  meanColumnShifts,
  meanExponent,
  rowShifts,
  shifted,
  type Shifts,
  throughScaled,
  unshifted,
} from './scaling'
import { substituteBack, substituteForward } from './triangular'
import { place, withSpace } from './vectors'

/** The QR decomposition of a matrix with its rows and columns shifted, and then its rows exchanged. */
interface BalancedQR<A, R> extends PivotedQR<A, R> {
  readonly rows: Shifts
  readonly columns: Shifts
  readonly rowOrder: ReadonlyArray<number>
}

/** The first decomposition finds the pivot columns. Where others depend on them, the second gives the row space. */
export interface CompleteOrthogonal<A, R> {
  readonly rank: number
  readonly first: BalancedQR<A, R>
  readonly second: BalancedQR<A, R> | undefined
  /** The pivot columns with the rows at their true weights, or `first` where that comes to the same. */
  readonly fit: BalancedQR<A, R>
}

const takeRows = <A>(a: Matrix<A>, order: ReadonlyArray<number>): Matrix<A> =>
  tabulate(order.length, a.columns, (i, j) => at(a, order[i], j))

const balancedQR = <A, R>(
  S: Scalars<A, R>,
  a: Matrix<A>,
  rows: Shifts,
  columns: Shifts,
): BalancedQR<A, R> => ({ ...fullyPivotedQR(S, shifted(S, a, rows, columns)), rows, columns })

// The share of the exponent range that a column may lie below the largest.
const USABLE_RANGE = 0.8

// Scaling columns apart would spoil the accuracy of small rows, so only those near underflow get their own shift.
const commonShifts = <A, R>(S: Scalars<A, R>, a: Matrix<A>, rows: Shifts): Shifts => {
  const { underflow = -Infinity } = S.real
  const own = columnShifts(S, a, rows)
  const common = Math.min(...Array.from({ length: a.columns }, (_, j) => own(j)))
  return (j) => Math.max(common, own(j) + Math.ceil((USABLE_RANGE * underflow) / S.bits))
}

// The columns of the result span the row space: it is [I N]ᴴ, where N combines the pivot columns to the others.
const dependencies = <A, R>(scalars: Scalars<A, R>, qr: PivotedQR<A, R>, rank: number): Matrix<A> =>
  withSpace(scalars, (S) => {
    const { field: F } = S
    const [r, diagonal] = [S.load(qr.packed, 0), qr.diagonal.slice(0, rank)]
    for (let j = rank; j < r.rows; j++) substituteBack(S, r, diagonal, place(r, j))
    // Noise in a large dependent column would drown a small independent one.
    const noise = log2Noise(F, qr.packed)
    return tabulate(r.rows, rank, (j, i) => {
      if (j < rank) return i === j ? F.one : F.zero
      const x = S.get(place(r, j, i))
      return F.log2Abs(x) < noise ? F.zero : S.conjugate(x)
    })
  })

// What another scaling may cost the last pivot, in bits.
const PIVOT_SLACK = 6

// Beside a zero, scaling by the largest entries can push the rest of a row or column down into the noise.
// So of three scalings, this takes the one that leaves the entries most even without harming the last pivot.
const evenQR = <A, R>(S: Scalars<A, R>, a: Matrix<A>, rank: number): BalancedQR<A, R> => {
  const factor = (rows: Shifts): BalancedQR<A, R> => balancedQR(S, a, rows, columnShifts(S, a, rows))
  const lastPivot = ({ diagonal }: BalancedQR<A, R>): number => S.real.log2Abs(diagonal[rank - 1])
  let best = factor(rowShifts(S, a, unshifted))
  let evenness = meanExponent(S, a, best.rows)
  if (rank === 0) return best
  for (const columns of [columnShifts(S, a, unshifted), meanColumnShifts(S, a)]) {
    const rows = rowShifts(S, a, columns)
    const mean = meanExponent(S, a, rows)
    const lost = lastPivot(best) < -S.real.precision / 2
    if (!lost && (mean - evenness) * S.bits < 1 / 2) continue
    const other = factor(rows)
    if (lastPivot(other) > lastPivot(best) - (mean > evenness ? PIVOT_SLACK : 0))
      [best, evenness] = [other, mean]
  }
  return best
}

const rowSpaceQR = <A, R>(S: Scalars<A, R>, first: BalancedQR<A, R>, rank: number): BalancedQR<A, R> => {
  const lost = first.diagonal.findIndex(S.isTiny)
  const spanning = dependencies(S, first, lost < 0 ? rank : Math.min(lost, rank))
  const sizes: Shifts = (j) => -first.columns(first.order[j])
  return balancedQR(S, spanning, sizes, commonShifts(S, spanning, sizes))
}

const weightedQR = <A, R>(S: Scalars<A, R>, a: Matrix<A>): BalancedQR<A, R> =>
  balancedQR(S, a, unshifted, columnShifts(S, a, unshifted))

const countNonZeroRows = <A, R>({ field: F }: Scalars<A, R>, a: Matrix<A>): number => {
  let count = 0
  for (let i = 0; i < a.rows; i++) {
    let j = 0
    while (j < a.columns && F.equals(at(a, i, j), F.zero)) j++
    if (j < a.columns) count++
  }
  return count
}

/**
 * Decomposes a finite matrix for least squares, and drops what lies beyond its rank. Rows that can all be met
 * exactly are scaled, which changes no solution: those of a `consistent` system, and independent ones.
 */
export const completeOrthogonal = <A, R>(
  S: Scalars<A, R>,
  a: Matrix<A>,
  rank: number,
  consistent = rank === countNonZeroRows(S, a),
): CompleteOrthogonal<A, R> => {
  const independent = rank === a.columns
  const first = consistent || !independent ? evenQR(S, a, rank) : weightedQR(S, a)
  if (independent) return { rank, first, second: undefined, fit: first }
  const fit = consistent
    ? first
    : weightedQR(
        S,
        tabulate(a.rows, rank, (i, j) => at(a, i, first.order[j])),
      )
  return { rank, first, second: rowSpaceQR(S, first, rank), fit }
}

/** Whether no pivot within the rank was lost to underflow or cancellation. */
export const hasPivots = <A, R>(
  S: Scalars<A, R>,
  { rank, first, second, fit }: CompleteOrthogonal<A, R>,
): boolean =>
  ![...first.diagonal.slice(0, rank), ...fit.diagonal.slice(0, rank), ...(second?.diagonal ?? [])].some(
    S.isTiny,
  )

/** Columns `start` up to `end` of a unitary matrix: its first `rank` span those of Aᴴ, the rest A's null space. */
export const domainBasis = <A, R>(
  scalars: Scalars<A, R>,
  a: Matrix<A>,
  rank: number,
  start: number,
  end: number,
): Matrix<A> => {
  const { zero, one } = scalars.field
  const units = tabulate(a.columns, end - start, (i, j) => (i === start + j ? one : zero))
  const { first, second } = completeOrthogonal(scalars, a, rank, true)
  if (second === undefined) return units
  const basis = withSpace(scalars, (S) => {
    const x = S.load(units, 0)
    applyProduct(S, loadReflectors(S, second), x)
    return S.store(x)
  })
  return takeRows(basis, inverseOrder(second.rowOrder.map((i) => first.order[i])))
}

// The shortest X with Mᴴ·X = C, where M is the decomposed matrix before its rows were exchanged.
const shortestSolution = <A, R>(scalars: Scalars<A, R>, qr: BalancedQR<A, R>, c: Matrix<A>): Matrix<A> =>
  withSpace(scalars, (S) => {
    const q = loadReflectors(S, qr)
    const padded = tabulate(qr.packed.rows, c.columns, (i, j) =>
      i < c.rows ? at(c, qr.order[i], j) : S.field.zero,
    )
    const x = S.load(padded, 0)
    for (let j = 0; j < x.rows; j++) substituteForward(S, q.block, qr.diagonal, place(x, j))
    applyProduct(S, q, x)
    return takeRows(S.store(x), inverseOrder(qr.rowOrder))
  })

const solveBand = <A, R>(
  S: Scalars<A, R>,
  { rank, first, second, fit }: CompleteOrthogonal<A, R>,
  b: Matrix<A>,
): Matrix<A> => {
  const places =
    fit === first && second !== undefined
      ? Array.from({ length: rank }, (_, i) => i)
      : inverseOrder(fit.order)
  const project = (scaled: Matrix<A>): Matrix<A> =>
    takeRows(projectAndSolve(S, fit, rank, takeRows(scaled, fit.rowOrder)), places)
  if (second === undefined) return throughScaled(S, b, fit.rows, project, fit.columns)
  const sizes = columnShifts(S, b, fit.rows)
  const c = project(shifted(S, b, fit.rows, sizes))
  const rows: Shifts = (i) =>
    second.columns(i) + (fit === first ? 0 : fit.columns(i) - first.columns(first.order[i]))
  const resized = columnShifts(S, c, rows)
  const x = shortestSolution(S, second, shifted(S, c, rows, resized))
  return shifted(S, takeRows(x, inverseOrder(first.order)), unshifted, (j) => -sizes(j) - resized(j))
}

/** The shortest of the X that bring A·X nearest to B. */
export const minimumNormSolution = <A, R>(
  S: Scalars<A, R>,
  parts: CompleteOrthogonal<A, R>,
  b: Matrix<A>,
): Matrix<A> => {
  const { field: F } = S
  const { underflow = -Infinity } = S.real
  const sizes = columnShifts(S, b, parts.fit.rows)
  // Entries that would underflow beside the largest of their column are solved for apart.
  const isFaint = (i: number, j: number): boolean =>
    (S.exponentOf(at(b, i, j)) + parts.fit.rows(i) + sizes(j)) * S.bits < underflow / 2
  const band = (faint: boolean): Matrix<A> =>
    tabulate(b.rows, b.columns, (i, j) => (isFaint(i, j) === faint ? at(b, i, j) : F.zero))
  const [x, rest] = [solveBand(S, parts, band(false)), band(true)]
  if (countNonZeroRows(S, rest) === 0) return x
  const y = minimumNormSolution(S, parts, rest)
  return tabulate(x.rows, x.columns, (i, j) => F.add(at(x, i, j), at(y, i, j)))
}
