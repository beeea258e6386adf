// Gilbert and Peierls's elimination, row by row: a search finds the earlier rows that touch the next one,
// so the time is that of the arithmetic. Eisenstat and Liu's pruning keeps the searches short.
import * as E from '#fp/Either'
import type { LimitExceeded } from '../../../algebra/errors'
import { type Solvable, zeroTest } from '../../elimination/pivoting'
import { type NoPivot, noPivot } from '../../errors'
import { groupBy, type Rows } from '../storage'
import { type Arithmetic, arithmeticOf } from './arithmetic'
import { type Plan, tooMuchFill } from './plan'

/** The most entries of the factors, unless the caller says otherwise. */
export const MAX_FILL = 2 ** 25

/**
 * P·A·Q = L·U, where L has the pivots on its diagonal and U has ones. Both are stored without it, a row for
 * each step, and with the column numbers of A. Rows that depend on earlier ones have no step.
 */
export interface SparseFactors<A> {
  readonly lower: Rows<A>
  readonly upper: Rows<A>
  readonly pivots: ReadonlyArray<A>
  readonly pivotRows: Int32Array
  readonly pivotColumns: Int32Array
}

interface Growing<A> {
  readonly starts: Int32Array
  indices: Int32Array
  values: A[]
}

const reserve = <A>({ extend }: Arithmetic<A>, rows: Growing<A>, needed: number): void => {
  if (needed <= rows.indices.length) return
  const indices = new Int32Array(2 * needed)
  indices.set(rows.indices)
  rows.indices = indices
  rows.values = extend(rows.values, indices.length)
}

interface Search {
  /** The step whose pivot is in each column, or −1. */
  readonly stepOf: Int32Array
  /** For each row of U, the end of the entries that a search must follow. */
  readonly ends: Int32Array
  readonly seenBy: Int32Array
  readonly path: Int32Array
  readonly resume: Int32Array
  /** The pivot columns that were reached, each after all that it touches. */
  readonly used: Int32Array
  /** The other columns that were reached. */
  readonly open: Int32Array
  usedCount: number
  openCount: number
}

const reach = <A>(search: Search, a: Rows<A>, i: number, { starts, indices }: Growing<A>): void => {
  const { stepOf, ends, seenBy, path, resume, used, open } = search
  let usedCount = 0
  let openCount = 0
  for (let q = a.starts[i]; q < a.starts[i + 1]; q++) {
    const root = a.indices[q]
    if (seenBy[root] === i) continue
    seenBy[root] = i
    if (stepOf[root] < 0) {
      open[openCount++] = root
      continue
    }
    path[0] = root
    resume[0] = starts[stepOf[root]]
    for (let depth = 0; depth >= 0;) {
      const end = ends[stepOf[path[depth]]]
      let p = resume[depth]
      for (; p < end; p++) {
        const j = indices[p]
        if (seenBy[j] === i) continue
        seenBy[j] = i
        if (stepOf[j] >= 0) break
        open[openCount++] = j
      }
      if (p === end) used[usedCount++] = path[depth--]
      else {
        resume[depth++] = p + 1
        path[depth] = indices[p]
        resume[depth] = starts[stepOf[indices[p]]]
      }
    }
  }
  search.usedCount = usedCount
  search.openCount = openCount
}

// A row that touched the new one and has its pivot column reaches all open columns through it.
const prune = <A>(
  { stepOf, ends, used, usedCount }: Search,
  { starts, indices, values }: Growing<A>,
  pivotColumn: number,
): void => {
  for (let t = 0; t < usedCount; t++) {
    const k = stepOf[used[t]]
    const end = starts[k + 1]
    if (ends[k] < end) continue
    let p = starts[k]
    while (p < end && indices[p] !== pivotColumn) p++
    if (p === end) continue
    let kept = starts[k]
    for (p = kept; p < end; p++) {
      const j = indices[p]
      if (stepOf[j] < 0) continue
      const value = values[p]
      indices[p] = indices[kept]
      values[p] = values[kept]
      indices[kept] = j
      values[kept++] = value
    }
    ends[k] = kept
  }
}

/** Factors a square matrix. A planned pivot serves if it has `threshold` times the size of the best in its row. */
export const eliminateSparse = <A>(
  R: Solvable<A>,
  a: Rows<A>,
  { order, columnOf, maxFill }: Plan,
  threshold: number,
): E.Either<NoPivot | LimitExceeded, SparseFactors<A>> => {
  const n = order.length
  const arithmetic = arithmeticOf(R)
  const { allocate, scatter, divide, choose } = arithmetic
  const { zero } = R
  const isZero = zeroTest(R)
  const [lower, upper] = [0, 1].map((): Growing<A> => ({
    starts: new Int32Array(n + 1),
    indices: new Int32Array(0),
    values: allocate(0),
  }))
  const [stepOf, ends, seenBy, path, resume, used, open, pivotRows, pivotColumns] = Array.from(
    { length: 9 },
    () => new Int32Array(n).fill(-1),
  )
  const search: Search = { stepOf, ends, seenBy, path, resume, used, open, usedCount: 0, openCount: 0 }
  const [wanted, wantedBy] = [columnOf.slice(), groupBy(columnOf, n).indices]
  const pivots: A[] = []
  const x = allocate(n)

  const reduce = (i: number, k: number): void => {
    reserve(arithmetic, lower, lower.starts[k] + search.usedCount)
    const { indices, values } = lower
    for (let p = a.starts[i]; p < a.starts[i + 1]; p++) x[a.indices[p]] = a.values[p]
    let end = lower.starts[k]
    for (let t = search.usedCount - 1; t >= 0; t--) {
      const j = (indices[end] = used[t])
      scatter(x, (values[end++] = x[j]), upper, stepOf[j])
      x[j] = zero
    }
    lower.starts[k + 1] = end
  }

  const record = (i: number, k: number, column: number): void => {
    reserve(arithmetic, upper, upper.starts[k] + search.openCount)
    const { indices, values } = upper
    const pivot = x[column]
    let end = upper.starts[k]
    for (let t = 0; t < search.openCount; t++) {
      const j = open[t]
      if (j !== column) {
        indices[end] = j
        values[end++] = divide(x[j], pivot)
      }
      x[j] = zero
    }
    ends[k] = upper.starts[k + 1] = end
    pivots.push(pivot)
    pivotRows[k] = i
    stepOf[(pivotColumns[k] = column)] = k
    // The row that loses its planned column gets the one that this row left.
    wanted[wantedBy[column]] = wanted[i]
    wantedBy[wanted[i]] = wantedBy[column]
  }

  for (const i of order) {
    const k = pivots.length
    reach(search, a, i, upper)
    if (k + lower.starts[k] + upper.starts[k] + search.usedCount + search.openCount > maxFill)
      return E.left(tooMuchFill(maxFill))
    reduce(i, k)
    const column = choose(x, open, search.openCount, wanted[i], threshold)
    if (column >= 0) {
      record(i, k, column)
      prune(search, upper, column)
    } else if (!open.subarray(0, search.openCount).every((j) => isZero(x[j])))
      return E.left(noPivot(wanted[i]))
  }
  const trimmed = ({ starts, indices, values }: Growing<A>): Rows<A> => ({
    starts,
    indices: indices.slice(0, starts[pivots.length]),
    values: values.slice(0, starts[pivots.length]),
  })
  return E.right({ lower: trimmed(lower), upper: trimmed(upper), pivots, pivotRows, pivotColumns })
}
