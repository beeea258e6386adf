// Residues of a 23-bit prime as two 12-bit limbs in 16-bit lanes, where one instruction makes eight products
// and a matrix takes a quarter or half of the cache.
import { type Block, reserve, type Workspace } from './workspace'

/** The longest row whose sums cannot overflow a 32-bit lane. */
export const MAX_SHORT_COLUMNS = 2000

const LIMB_BITS = 12
const HALF_LIMB = 2 ** (LIMB_BITS - 1)
// Rows are padded with zeros to whole groups of this many lanes.
const GROUP = 16

const highLimb = (x: number): number => (x + HALF_LIMB) >> LIMB_BITS

// Gives the position of the low limbs and, unless all of those are zero, of the high ones before it.
const packRows = (workspace: Workspace, a: Block, stride: number): number[] => {
  const [high, low] = [reserve(workspace, a.rows * stride), reserve(workspace, a.rows * stride)]
  const { heap } = workspace
  const lanes = new Int16Array(heap.fill(0, high, low + a.rows * stride).buffer)
  let anyHigh = 0
  for (let i = 0; i < a.rows; i++) {
    const [from, highRow, lowRow] = [a.at + i * a.stride, 4 * (high + i * stride), 4 * (low + i * stride)]
    for (let j = 0; j < a.columns; j++) {
      const x = heap[from + j] | 0
      anyHigh |= lanes[highRow + j] = highLimb(x)
      lanes[lowRow + j] = x - (highLimb(x) << LIMB_BITS)
    }
  }
  return anyHigh === 0 ? [low] : [high, low]
}

const packVector = ({ heap }: Workspace, to: number, from: number, length: number): void => {
  const lanes = new Int16Array(heap.buffer)
  for (let j = 0; j < length; j++) {
    const x = heap[from + j] | 0
    const lane = 4 * to + j + (j & -GROUP)
    lanes[lane] = x - (highLimb(x) << LIMB_BITS)
    lanes[lane + GROUP] = highLimb(x)
  }
}

/** Prepares y = A·x for many vectors x, reduced if there is a modulus. Entries must be at most about 2²² in size. */
export const shortMultiplier = (
  workspace: Workspace,
  a: Block,
  modulus?: number,
): ((y: number, x: number) => void) => {
  const stride = (GROUP / 4) * Math.ceil(a.columns / GROUP)
  const limbs = packRows(workspace, a, stride)
  const packed = reserve(workspace, 2 * stride)
  return (y, x) => {
    packVector(workspace, packed, x, a.columns)
    workspace.heap.fill(0, y, y + a.rows)
    for (const limb of limbs) {
      workspace.primitives.addShortProduct(y, 2 ** LIMB_BITS, limb, packed, a.rows, stride)
      if (modulus !== undefined) workspace.primitives.reduce(y, a.rows, modulus)
    }
  }
}
