// Residues are doubles of either sign, nearest zero. Sums of their products stay exact below 2⁵³, so
// the float loops do the work, and reduction waits until a sum could grow past that.
import type { Arithmetic } from './arithmetic'
import { clear, part } from './block'
import { nearest, residue } from './primitives'
import { addProduct } from './product'
import { allocate, type Block, withWorkspace, type Workspace } from './workspace'

/** The kernels serve every modulus up to this one. */
export const MAX_WORD_MODULUS = 2 ** 32

// Past this modulus, one factor of each product is split at 16 bits.
const MAX_NARROW_MODULUS = 2 ** 25
const HALF = 65536

/** a·b as a residue. */
export const multiplyModulo = (a: number, b: number, modulus: number): number => {
  const high = nearest(a / HALF)
  return residue(residue(high * b, modulus) * HALF + (a - high * HALF) * b, modulus)
}

/** The inverse of a residue that has one. */
export const invertModulo = (a: number, modulus: number): number => {
  // prettier-ignore
  let previous = modulus, current = a, previousFactor = 0, factor = 1
  while (Math.abs(current) > 1) {
    const quotient = nearest(previous / current)
    const next = previous - quotient * current
    const nextFactor = previousFactor - quotient * factor
    previous = current
    previousFactor = factor
    current = next
    factor = nextFactor
  }
  return residue(current * factor, modulus)
}

/** The primes below an even limit, largest first, down to 3. */
export function* primesBelow(limit: number): Generator<number> {
  for (let candidate = limit - 1; candidate > 2; candidate -= 2) {
    let divisor = 3
    while (divisor * divisor <= candidate && candidate % divisor !== 0) divisor += 2
    if (divisor * divisor > candidate) yield candidate
  }
}

const split = (workspace: Workspace, a: Block): readonly [high: Block, low: Block] => {
  const high = allocate(workspace, a.rows, a.columns)
  const low = allocate(workspace, a.rows, a.columns)
  const { heap } = workspace
  for (let i = 0; i < a.rows; i++) {
    for (let j = 0; j < a.columns; j++) {
      const x = heap[a.at + i * a.stride + j]
      const upper = nearest(x / HALF)
      heap[high.at + i * high.stride + j] = upper
      heap[low.at + i * low.stride + j] = x - upper * HALF
    }
  }
  return [high, low]
}

/** Arithmetic modulo a word, with the first non-zero entry as the pivot. Division needs a prime. */
export const modularArithmetic = (workspace: Workspace, modulus: number): Arithmetic => {
  const wide = modulus > MAX_NARROW_MODULUS
  const largest = modulus / 2 + 2
  const safeDepth = Math.floor((2 ** 53 - 2 * modulus) / (largest * (wide ? HALF / 2 + 1 : largest)))

  const subtractMultiple = (y: number, x: number, factor: number, length: number): void => {
    const high = wide ? nearest(factor / HALF) : 0
    workspace.primitives.addMultipleModulo(y, x, -high, high * HALF - factor, length, modulus)
  }

  const subtractInSteps = (c: Block, a: Block, b: Block): void => {
    for (let k = 0; k < b.rows; k += safeDepth) {
      const depth = Math.min(safeDepth, b.rows - k)
      addProduct(workspace, c, part(a, 0, k, a.rows, depth), part(b, k, 0, depth, b.columns), -1)
      const { reduce } = workspace.primitives
      if (c.stride === c.columns) reduce(c.at, c.rows * c.columns, modulus)
      else for (let i = 0; i < c.rows; i++) reduce(c.at + i * c.stride, c.columns, modulus)
    }
  }

  const subtractSplit = (c: Block, a: Block, b: Block): void =>
    withWorkspace(() => {
      const [high, low] = split(workspace, a)
      const upper = allocate(workspace, c.rows, c.columns)
      clear(workspace, upper)
      subtractInSteps(upper, high, b)
      subtractInSteps(c, low, b)
      for (let i = 0; i < c.rows; i++) {
        subtractMultiple(c.at + i * c.stride, upper.at + i * upper.stride, -HALF, c.columns)
      }
    })

  const subtractProduct = wide ? subtractSplit : subtractInSteps
  return {
    workspace,
    subtractProduct,
    subtractMultiple,
    subtractDot: (target, x, y, length) =>
      subtractProduct(
        { at: target, stride: 1, rows: 1, columns: 1 },
        { at: x, stride: length, rows: 1, columns: length },
        { at: y, stride: 1, rows: length, columns: 1 },
      ),
    divisor: (pivot) => invertModulo(pivot, modulus),
    divide: (x, length, inverse) => subtractMultiple(x, x, 1 - inverse, length),
    findPivot: (x, length) => {
      for (let i = 0; i < length; i++) if (workspace.heap[x + i] !== 0) return i
      return 0
    },
  }
}
