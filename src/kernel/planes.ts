import { clear } from './block'
import { nearest, residue } from './primitives'
import { allocate, type Block, type Workspace } from './workspace'

/**
 * An integer matrix as signed digits in base 2¹⁶. Row i becomes the rows `starts[i]` up to
 * `starts[i + 1]` of `digits`, lowest first, so one huge entry lengthens only its own row.
 */
export interface Planes {
  readonly digits: Block
  readonly starts: ReadonlyArray<number>
}

/** The bits of one digit. */
export const DIGIT_BITS = 16
const BASE = 2 ** DIGIT_BITS

/** Splits row-major integers into `lengths[i]` digits for row i, which must be enough. */
export const toPlanes = (
  workspace: Workspace,
  entries: ArrayLike<bigint>,
  columns: number,
  lengths: ReadonlyArray<number>,
): Planes => {
  const starts = [0]
  lengths.forEach((length, i) => starts.push(starts[i] + length))
  const digits = allocate(workspace, starts[lengths.length], columns)
  clear(workspace, digits)
  const { heap } = workspace
  for (let i = 0; i < lengths.length; i++) {
    for (let j = 0; j < columns; j++) {
      let at = digits.at + starts[i] * digits.stride + j
      const entry = entries[i * columns + j]
      const rounded = Number(entry)
      if (Math.abs(rounded) < BASE) heap[at] = rounded
      else {
        const hex = (entry < 0n ? -entry : entry).toString(16)
        for (let end = hex.length; end > 0; end -= DIGIT_BITS / 4, at += digits.stride) {
          heap[at] = Math.sign(rounded) * parseInt(hex.substring(end - DIGIT_BITS / 4, end), 16)
        }
      }
    }
  }
  return { digits, starts }
}

/** Writes the matrix modulo a prime into `target`. */
export const reduceInto = (
  { heap, primitives }: Workspace,
  target: Block,
  { digits, starts }: Planes,
  prime: number,
): void => {
  const { columns } = target
  for (let i = 0; i < target.rows; i++) {
    const row = target.at + i * target.stride
    const [lowest, highest] = [
      digits.at + starts[i] * digits.stride,
      digits.at + (starts[i + 1] - 1) * digits.stride,
    ]
    if (columns === 1) {
      let value = 0
      for (let plane = highest; plane >= lowest; plane -= digits.stride)
        value = residue(BASE * value + heap[plane], prime)
      heap[row] = value
    } else if (columns > 0) {
      heap.copyWithin(row, highest, highest + columns)
      primitives.reduce(row, columns, prime)
      for (let plane = highest - digits.stride; plane >= lowest; plane -= digits.stride) {
        primitives.addMultiple(row, row, BASE - 1, columns)
        primitives.addMultipleModulo(row, plane, 0, 1, columns, prime)
      }
    }
  }
}

/** Overwrites R with (R − P) / prime, which must be whole. No row of P may be longer than that of R. */
export const subtractAndDivide = ({ heap }: Workspace, r: Planes, p: Planes, prime: number): void => {
  for (let i = 0; i + 1 < r.starts.length; i++) {
    const length = p.starts[i + 1] - p.starts[i]
    for (let j = 0; j < r.digits.columns; j++) {
      let remainder = 0
      for (let k = r.starts[i + 1] - r.starts[i] - 1; k >= 0; k--) {
        const at = r.digits.at + (r.starts[i] + k) * r.digits.stride + j
        const taken = k < length ? heap[p.digits.at + (p.starts[i] + k) * p.digits.stride + j] : 0
        const value = remainder * BASE + heap[at] - taken
        heap[at] = nearest(value / prime)
        remainder = value - heap[at] * prime
      }
    }
  }
}
