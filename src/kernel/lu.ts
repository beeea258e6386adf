import type { Arithmetic } from './arithmetic'
import { clear, part, swapRows, transposeInto } from './block'
import { halve, LEAF, solveLower, solveUpper } from './triangular'
import { allocate, type Block } from './workspace'

/** L and U in one block of the workspace. Step k exchanged row k with row `swaps[k]`. */
export interface BlockLU {
  readonly arithmetic: Arithmetic
  readonly block: Block
  readonly swaps: number[]
  /** The prepared pivots; zero where a column had none. */
  readonly divisors: number[]
}

// Works on a transposed copy, in which the long columns of the panel are contiguous.
const factorPanel = ({ arithmetic, block, swaps, divisors }: BlockLU, first: number, width: number): void => {
  const { workspace } = arithmetic
  const height = block.rows - first
  const panel = part(block, first, first, height, width)
  const copy = allocate(workspace, width, height)
  const { heap } = workspace
  transposeInto(workspace, copy, panel)
  for (let k = 0; k < width; k++) {
    const diagonal = copy.at + k * copy.stride + k
    const best = k + arithmetic.findPivot(diagonal, height - k)
    for (let column = copy.at; column < copy.at + width * copy.stride; column += copy.stride) {
      const held = heap[column + k]
      heap[column + k] = heap[column + best]
      heap[column + best] = held
    }
    swapRows(workspace, block, first + k, first + best)
    swaps.push(first + best)
    divisors.push(heap[diagonal] === 0 ? 0 : arithmetic.divisor(heap[diagonal]))
    if (heap[diagonal] === 0) continue
    arithmetic.divide(diagonal + 1, height - k - 1, divisors[first + k])
    for (let j = k + 1, at = diagonal + copy.stride; j < width; j++, at += copy.stride) {
      arithmetic.subtractMultiple(at + 1, diagonal + 1, heap[at], height - k - 1)
    }
  }
  transposeInto(workspace, panel, copy)
  workspace.top = copy.at
}

// Halving the columns turns nearly all the work into block products.
const factorColumns = (lu: BlockLU, first: number, width: number): void => {
  if (width <= LEAF) return factorPanel(lu, first, width)
  const { arithmetic, block } = lu
  const left = halve(width)
  const [middle, right] = [first + left, width - left]
  const below = block.rows - middle
  const upper = part(block, first, middle, left, right)
  factorColumns(lu, first, left)
  solveLower(arithmetic, part(block, first, first, left, left), upper)
  arithmetic.subtractProduct(
    part(block, middle, middle, below, right),
    part(block, middle, first, below, left),
    upper,
  )
  factorColumns(lu, middle, right)
}

/** Factors a square block in place, with row exchanges. A column without a pivot is passed over. */
export const factor = (arithmetic: Arithmetic, block: Block): BlockLU => {
  const lu: BlockLU = { arithmetic, block, swaps: [], divisors: [] }
  factorColumns(lu, 0, block.columns)
  return lu
}

/** Overwrites B with A⁻¹·B. No pivot may be zero. */
export const substitute = ({ arithmetic, block, swaps, divisors }: BlockLU, b: Block): void => {
  for (let k = 0; k < swaps.length; k++) swapRows(arithmetic.workspace, b, k, swaps[k])
  solveLower(arithmetic, block, b)
  solveUpper(arithmetic, block, divisors, b)
}

// Columns of the identity go through L in bands of this many, each from its first one down.
const INVERSE_BAND = 32

/** sign·A⁻¹ in a new block. No pivot may be zero. */
export const invert = ({ arithmetic, block, swaps, divisors }: BlockLU, sign: 1 | -1): Block => {
  const { workspace } = arithmetic
  const n = block.rows
  const x = allocate(workspace, n, n)
  clear(workspace, x)
  for (let i = 0; i < n; i++) workspace.heap[x.at + i * x.stride + i] = sign
  for (let j = 0; j < n; j += INVERSE_BAND) {
    solveLower(
      arithmetic,
      part(block, j, j, n - j, n - j),
      part(x, j, j, n - j, Math.min(INVERSE_BAND, n - j)),
    )
  }
  solveUpper(arithmetic, block, divisors, x)
  const { heap } = workspace
  for (let row = x.at; row < x.at + n * x.stride; row += x.stride) {
    for (let k = n - 1; k >= 0; k--) {
      const held = heap[row + k]
      heap[row + k] = heap[row + swaps[k]]
      heap[row + swaps[k]] = held
    }
  }
  return x
}

/** Overwrites the vector b, held as a column, with b·A⁻¹. No pivot may be zero. */
export const substituteLeft = ({ arithmetic, block, swaps, divisors }: BlockLU, b: Block): void => {
  const { workspace } = arithmetic
  const n = block.rows
  for (let i = 0; i < n; i++) {
    arithmetic.divide(b.at + i, 1, divisors[i])
    const row = block.at + i * block.stride
    arithmetic.subtractMultiple(b.at + i + 1, row + i + 1, workspace.heap[b.at + i], n - i - 1)
  }
  for (let i = n - 1; i > 0; i--) {
    arithmetic.subtractMultiple(b.at, block.at + i * block.stride, workspace.heap[b.at + i], i)
  }
  for (let k = n - 1; k >= 0; k--) swapRows(workspace, b, k, swaps[k])
}

/** The diagonal of U. */
export const pivotsOf = ({ arithmetic, block }: BlockLU): number[] =>
  Array.from({ length: block.rows }, (_, k) => arithmetic.workspace.heap[block.at + k * block.stride + k])

/** Whether a list of exchanges is an odd permutation. */
export const isOdd = (swaps: ReadonlyArray<number>): boolean =>
  swaps.filter((row, k) => row !== k).length % 2 === 1

/** The original index of the row that the exchanges leave in each place. */
export const orderOf = (swaps: ReadonlyArray<number>): number[] => {
  const order = swaps.map((_, k) => k)
  swaps.forEach((row, k) => ([order[k], order[row]] = [order[row], order[k]]))
  return order
}
