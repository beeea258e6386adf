// A matrix of known rank as Q·T·Zᴴ, by two QR decompositions. Scaled columns and sorted rows keep the
// errors small against each column and each row, not only against the whole.
import { at, type Matrix, tabulate } from '../dense/storage'
import { applyProduct } from './householder'
import {
  columnsOfQ,
  inverseOrder,
  loadReflectors,
  type PivotedQR,
  pivotedQR,
  projectAndSolve,
  upperFactor,
} from './pivotedQR'
import { log2Noise, type Scalars } from './scalars'
import { columnShifts, rowShifts, shifted, type Shifts, throughScaled, unshifted } from './scaling'
import { substituteForward } from './triangular'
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

const balancedQR = <A, R>(S: Scalars<A, R>, a: Matrix<A>, rows: Shifts): BalancedQR<A, R> => {
  const columns = columnShifts(S, a, rows)
  const scaled = shifted(S, a, rows, columns)
  const sizes = Array.from({ length: a.rows }, () => -Number.MAX_VALUE)
  for (let i = 0; i < a.rows; i++)
    for (let j = 0; j < a.columns; j++) sizes[i] = Math.max(sizes[i], S.exponentOf(at(scaled, i, j)))
  const rowOrder = sizes.map((_, i) => i).sort((i, k) => sizes[k] - sizes[i])
  return { ...pivotedQR(S, takeRows(scaled, rowOrder), 0), rows, columns, rowOrder }
}

/** Decomposes a finite matrix, and drops what lies beyond its rank. */
export const completeOrthogonal = <A, R>(
  S: Scalars<A, R>,
  a: Matrix<A>,
  rank: number,
): CompleteOrthogonal<A, R> => {
  const { field: F } = S
  // Independent rows can all be met exactly, so scaling them changes no solution.
  const first = balancedQR(S, a, rank === a.rows ? rowShifts(S, a, unshifted) : unshifted)
  if (rank === a.columns) return { rank, first, second: undefined }
  const r = upperFactor(S, first, 0)
  const noise = first.diagonal.map((x) => S.real.log2Abs(x) + log2Noise(F, a))
  // Noise in a large dependent column would drown a small independent one.
  const adjoint = tabulate(a.columns, rank, (j, i) => {
    const x = at(r, i, j)
    return j >= rank && F.log2Abs(x) < noise[i] ? F.zero : S.conjugate(x)
  })
  return { rank, first, second: balancedQR(S, adjoint, (j) => -first.columns(first.order[j])) }
}

/** Whether no pivot within the rank was lost to underflow or cancellation. */
export const hasPivots = <A, R>(
  S: Scalars<A, R>,
  { rank, first, second }: CompleteOrthogonal<A, R>,
): boolean => ![...first.diagonal.slice(0, rank), ...(second?.diagonal ?? [])].some(S.isTiny)

/** Orthonormal columns that span those of the matrix. */
export const rangeOf = <A, R>(S: Scalars<A, R>, { rank, first }: CompleteOrthogonal<A, R>): Matrix<A> =>
  takeRows(columnsOfQ(S, first, rank), inverseOrder(first.rowOrder))

/** Orthonormal columns that span the null space. */
export const kernelOf = <A, R>(
  scalars: Scalars<A, R>,
  { rank, first, second }: CompleteOrthogonal<A, R>,
): Matrix<A> => {
  const { zero, one } = scalars.field
  const n = first.order.length
  const units = tabulate(n, n - rank, (i, j) => (i === rank + j ? one : zero))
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
  const project = (scaled: Matrix<A>, solved: number): Matrix<A> =>
    projectAndSolve(S, first, solved, takeRows(scaled, first.rowOrder))
  if (second === undefined)
    return throughScaled(S, b, first.rows, (scaled) => takeRows(project(scaled, rank), places), first.columns)
  const sizes = columnShifts(S, b, first.rows)
  const projected = project(shifted(S, b, first.rows, sizes), 0)
  const c = tabulate(rank, b.columns, (i, j) => at(projected, i, j))
  const resized = columnShifts(S, c, second.columns)
  const x = shortestSolution(S, second, shifted(S, c, second.columns, resized))
  return shifted(S, takeRows(x, places), unshifted, (j) => -sizes(j) - resized(j))
}
