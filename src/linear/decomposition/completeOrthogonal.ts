// A matrix of known rank as Q·T·Zᴴ, by two QR decompositions. Scaled columns and sorted rows keep the
// errors small against each column and each row, not only against the whole.
import { at, type Matrix, tabulate } from '../dense/storage'
import { applyProduct } from './householder'
import { inverseOrder, loadReflectors, type PivotedQR, pivotedQR, projectAndSolve } from './pivotedQR'
import { log2Noise, type Scalars } from './scalars'
import { columnShifts, rowShifts, shifted, type Shifts, throughScaled, unshifted } from './scaling'
import { substituteBack, substituteForward } from './triangular'
import { place, withSpace } from './vectors'

/** The QR decomposition of a matrix with its rows and columns shifted, and then its rows sorted. */
interface BalancedQR<A, R> extends PivotedQR<A, R> {
  readonly rows: Shifts
  readonly columns: Shifts
  readonly rowOrder: ReadonlyArray<number>
}

/** The first decomposition gives the column space. Where columns depend, the second gives the row space. */
export interface CompleteOrthogonal<A, R> {
  readonly rank: number
  readonly first: BalancedQR<A, R>
  readonly second: BalancedQR<A, R> | undefined
}

const takeRows = <A>(a: Matrix<A>, order: ReadonlyArray<number>): Matrix<A> =>
  tabulate(order.length, a.columns, (i, j) => at(a, order[i], j))

const balancedQR = <A, R>(
  S: Scalars<A, R>,
  a: Matrix<A>,
  rows: Shifts,
  columns: Shifts,
): BalancedQR<A, R> => {
  const scaled = shifted(S, a, rows, columns)
  const sizes = Array.from({ length: a.rows }, () => -Number.MAX_VALUE)
  for (let i = 0; i < a.rows; i++)
    for (let j = 0; j < a.columns; j++) sizes[i] = Math.max(sizes[i], S.exponentOf(at(scaled, i, j)))
  const rowOrder = sizes.map((_, i) => i).sort((i, k) => sizes[k] - sizes[i])
  return { ...pivotedQR(S, takeRows(scaled, rowOrder), 0), rows, columns, rowOrder }
}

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

const decompose = <A, R>(
  S: Scalars<A, R>,
  a: Matrix<A>,
  rank: number,
  rows: Shifts,
): CompleteOrthogonal<A, R> => {
  const first = balancedQR(S, a, rows, columnShifts(S, a, rows))
  if (rank === a.columns) return { rank, first, second: undefined }
  const lost = first.diagonal.findIndex(S.isTiny)
  const spanning = dependencies(S, first, lost < 0 ? rank : Math.min(lost, rank))
  const sizes: Shifts = (j) => -first.columns(first.order[j])
  return { rank, first, second: balancedQR(S, spanning, sizes, commonShifts(S, spanning, sizes)) }
}

/** Decomposes a finite matrix for least squares, and drops what lies beyond its rank. */
export const completeOrthogonal = <A, R>(
  S: Scalars<A, R>,
  a: Matrix<A>,
  rank: number,
): CompleteOrthogonal<A, R> =>
  // Independent rows can all be met exactly, so scaling them changes no solution.
  decompose(S, a, rank, rank === a.rows ? rowShifts(S, a, unshifted) : unshifted)

/** Whether no pivot within the rank was lost to underflow or cancellation. */
export const hasPivots = <A, R>(
  S: Scalars<A, R>,
  { rank, first, second }: CompleteOrthogonal<A, R>,
): boolean => ![...first.diagonal.slice(0, rank), ...(second?.diagonal ?? [])].some(S.isTiny)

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
  const { first, second } = decompose(
    scalars,
    a,
    rank,
    rowShifts(scalars, a, columnShifts(scalars, a, unshifted)),
  )
  if (second === undefined) return units
  const basis = withSpace(scalars, (S) => {
    const x = S.load(units, 0)
    applyProduct(S, loadReflectors(S, second), x)
    return S.store(x)
  })
  return takeRows(basis, inverseOrder(second.rowOrder.map((i) => first.order[i])))
}

// The shortest X with Mᴴ·X = C, where M is the decomposed matrix before its rows were sorted.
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

/** The shortest of the X that bring A·X nearest to B. */
export const minimumNormSolution = <A, R>(
  S: Scalars<A, R>,
  { rank, first, second }: CompleteOrthogonal<A, R>,
  b: Matrix<A>,
): Matrix<A> => {
  const places = inverseOrder(first.order)
  const project = (scaled: Matrix<A>): Matrix<A> =>
    projectAndSolve(S, first, rank, takeRows(scaled, first.rowOrder))
  if (second === undefined)
    return throughScaled(S, b, first.rows, (scaled) => takeRows(project(scaled), places), first.columns)
  const sizes = columnShifts(S, b, first.rows)
  const projected = project(shifted(S, b, first.rows, sizes))
  const c = tabulate(rank, b.columns, (i, j) => at(projected, i, j))
  const resized = columnShifts(S, c, second.columns)
  const x = shortestSolution(S, second, shifted(S, c, second.columns, resized))
  return shifted(S, takeRows(x, places), unshifted, (j) => -sizes(j) - resized(j))
}
