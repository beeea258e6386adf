import { addProduct } from './product'
import type { Block, Workspace } from './workspace'

/** The steps of elimination, so that one blocked LU serves floats and residues alike. */
export interface Arithmetic {
  readonly workspace: Workspace
  /** C −= A·B. */
  readonly subtractProduct: (c: Block, a: Block, b: Block) => void
  /** y −= factor·x. */
  readonly subtractMultiple: (y: number, x: number, factor: number, length: number) => void
  /** Takes Σ xᵢ·yᵢ from the value at `target`. */
  readonly subtractDot: (target: number, x: number, y: number, length: number) => void
  /** Prepares a non-zero pivot for `divide`. */
  readonly divisor: (pivot: number) => number
  readonly divide: (x: number, length: number, divisor: number) => void
  /** The offset of the best pivot in a vector. */
  readonly findPivot: (x: number, length: number) => number
}

/** Float arithmetic, with the largest entry as the pivot. */
export const floatArithmetic = (workspace: Workspace): Arithmetic => ({
  workspace,
  subtractProduct: (c, a, b) => addProduct(workspace, c, a, b, -1),
  subtractMultiple: (y, x, factor, length) => workspace.primitives.addMultiple(y, x, -factor, length),
  subtractDot: (target, x, y, length) => {
    workspace.heap[target] -= workspace.primitives.dot(x, y, length)
  },
  // True division, not a reciprocal, so that equal rows cancel exactly.
  divisor: (pivot) => pivot,
  divide: (x, length, divisor) => {
    const { heap } = workspace
    for (let i = 0; i < length; i++) heap[x + i] /= divisor
  },
  findPivot: (x, length) => {
    const { heap } = workspace
    let best = 0
    for (let i = 1, largest = Math.abs(heap[x]); i < length; i++) {
      if (Math.abs(heap[x + i]) > largest) largest = Math.abs(heap[x + (best = i)])
    }
    return best
  },
})
