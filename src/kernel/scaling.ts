import { exponentOf, timesPowerOfTwo } from './floats'
import { type Block, reserve, type Workspace } from './workspace'

/** Entry (i, j) is to be multiplied by the radix to the power `rows[i] + columns[j]`. */
export interface Scaling {
  readonly rows: ReadonlyArray<number>
  readonly columns: ReadonlyArray<number>
}

// No product of two powers of two within this limit leaves the range.
const isModerate = (shift: number): boolean => Math.abs(shift) <= 500

const shiftToOne = (largest: number): number => 0 - exponentOf(largest)

/**
 * The shifts that bring the largest entry of each row, then of each column, to about one. There are none
 * if a row or a column is zero, extreme in size or not finite.
 */
export const equilibrateBlock = (
  workspace: Workspace,
  { at, stride, rows: n }: Block,
): Scaling | undefined => {
  const tops = reserve(workspace, n)
  const { heap, primitives } = workspace
  const rows: number[] = []
  const columns: number[] = []
  for (let j = 0; j < n; j++) heap[tops + j] = 0
  for (let i = 0; i < n; i++) {
    rows.push(shiftToOne(primitives.largest(at + i * stride, n)))
    if (!isModerate(rows[i])) return undefined
    primitives.raise(tops, at + i * stride, timesPowerOfTwo(1, rows[i]), n)
  }
  for (let j = 0; j < n; j++) columns.push(shiftToOne(heap[tops + j]))
  return columns.every(isModerate) ? { rows, columns } : undefined
}

/** Scales a square block in place, and gives its largest row sum. */
export const scaleBlock = (
  workspace: Workspace,
  { at, stride, rows: n }: Block,
  { rows, columns }: Scaling,
): number => {
  const factors = reserve(workspace, n)
  const { heap, primitives } = workspace
  const moderate = rows.every(isModerate) && columns.every(isModerate)
  for (let j = 0; j < n; j++) heap[factors + j] = moderate ? timesPowerOfTwo(1, columns[j]) : 1
  let norm = 0
  for (let i = 0, row = at; i < n; i++, row += stride) {
    if (!moderate)
      for (let j = 0; j < n; j++) heap[row + j] = timesPowerOfTwo(heap[row + j], rows[i] + columns[j])
    norm = Math.max(norm, primitives.scale(row, factors, moderate ? timesPowerOfTwo(1, rows[i]) : 1, n))
  }
  return norm
}

/** The largest entry on or above the diagonal of a square block. */
export const largestInUpper = ({ primitives }: Workspace, { at, stride, rows: n }: Block): number => {
  let largest = 0
  for (let i = 0; i < n; i++) largest = Math.max(largest, primitives.largest(at + i * stride + i, n - i))
  return largest
}
