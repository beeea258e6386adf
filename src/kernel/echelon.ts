import type { Arithmetic } from './arithmetic'
import { part, swapRows, transposeInto } from './block'
import { halve, LEAF, solveLower, solveUpper } from './triangular'
import { allocate, type Block } from './workspace'

/** A block of any shape in row echelon form. Only for exact arithmetic, where zero is zero. */
export interface BlockEchelon {
  readonly arithmetic: Arithmetic
  readonly block: Block
  /** The multipliers of step k, in column k below the diagonal. */
  readonly lower: Block
  /** The original index of the row in each place. */
  readonly order: number[]
  /** The column of each pivot. */
  readonly pivots: number[]
  readonly divisors: number[]
}

// Works on a transposed copy, in which the long columns of the panel are contiguous.
const eliminatePanel = (echelon: BlockEchelon, first: number, width: number): void => {
  const { arithmetic, block, lower, order, pivots, divisors } = echelon
  const { workspace } = arithmetic
  const top = pivots.length
  const height = block.rows - top
  const panel = part(block, top, first, height, width)
  const copy = allocate(workspace, width, height)
  const { heap } = workspace
  transposeInto(workspace, copy, panel)
  for (let j = 0; j < width && pivots.length < block.rows; j++) {
    const row = pivots.length
    const below = block.rows - row - 1
    const corner = copy.at + j * copy.stride + row - top
    const offset = arithmetic.findPivot(corner, below + 1)
    if (heap[corner + offset] === 0) continue
    for (let k = j, at = corner; k < width; k++, at += copy.stride) {
      const held = heap[at]
      heap[at] = heap[at + offset]
      heap[at + offset] = held
    }
    swapRows(workspace, block, row, row + offset)
    swapRows(workspace, part(lower, 0, 0, lower.rows, row), row, row + offset)
    ;[order[row], order[row + offset]] = [order[row + offset], order[row]]
    pivots.push(first + j)
    divisors.push(arithmetic.divisor(heap[corner]))
    arithmetic.divide(corner + 1, below, divisors[row])
    for (let k = j + 1, at = corner + copy.stride; k < width; k++, at += copy.stride) {
      arithmetic.subtractMultiple(at + 1, corner + 1, heap[at], below)
    }
    for (let i = 1; i <= below; i++) {
      heap[lower.at + (row + i) * lower.stride + row] = heap[corner + i]
      heap[corner + i] = 0
    }
  }
  transposeInto(workspace, panel, copy)
  workspace.top = copy.at
}

// Halving the columns turns nearly all the work into block products.
const eliminateColumns = (echelon: BlockEchelon, first: number, width: number): void => {
  const { arithmetic, block, lower, pivots } = echelon
  const top = pivots.length
  if (top === block.rows) return
  if (width <= LEAF) return eliminatePanel(echelon, first, width)
  const left = halve(width)
  const [middle, right] = [first + left, width - left]
  eliminateColumns(echelon, first, left)
  const [found, below] = [pivots.length - top, block.rows - pivots.length]
  const upper = part(block, top, middle, found, right)
  solveLower(arithmetic, part(lower, top, top, found, found), upper)
  if (found > 0 && below > 0) {
    arithmetic.subtractProduct(
      part(block, top + found, middle, below, right),
      part(lower, top + found, top, below, found),
      upper,
    )
  }
  eliminateColumns(echelon, middle, right)
}

/** Brings a block to row echelon form in place: O(rows·columns·rank). */
export const toEchelon = (arithmetic: Arithmetic, block: Block): BlockEchelon => {
  const lower = allocate(arithmetic.workspace, block.rows, Math.min(block.rows, block.columns))
  const order = Array.from({ length: block.rows }, (_, i) => i)
  const echelon: BlockEchelon = { arithmetic, block, lower, order, pivots: [], divisors: [] }
  eliminateColumns(echelon, 0, block.columns)
  return echelon
}

/** Goes on to the reduced form, in place. The multipliers are overwritten. */
export const reduceEchelon = ({ arithmetic, block, lower, pivots, divisors }: BlockEchelon): void => {
  const rank = pivots.length
  const { heap } = arithmetic.workspace
  for (let i = 0; i < rank; i++) {
    for (let k = i; k < rank; k++)
      heap[lower.at + i * lower.stride + k] = heap[block.at + i * block.stride + pivots[k]]
  }
  solveUpper(arithmetic, part(lower, 0, 0, rank, rank), divisors, part(block, 0, 0, rank, block.columns))
}
