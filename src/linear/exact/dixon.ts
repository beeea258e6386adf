import type { Floats } from '../../kernel/floats'
import { liftDigits } from '../../kernel/lifting'
import { invert, orderOf } from '../../kernel/lu'
import { type Block, withWorkspace } from '../../kernel/workspace'
import { log2Sum } from '../closeness'
import { pick } from '../dense/access'
import { at, type Matrix, tabulate } from '../dense/storage'
import {
  hadamardBits,
  type Image,
  imageOf,
  type IntegerMatrix,
  layOut,
  planesOf,
  rowBitsOf,
  workingPrimes,
} from './integerMatrix'
import { digitCombiner, type Fractions, MARGIN_BITS, reconstruct } from './reconstruction'

// Right-hand sides are lifted this many at a time, which bounds the memory for their digits.
const BATCH = 64
const FIRST_ATTEMPT = 4

const largest = (bits: ReadonlyArray<number>): number => bits.reduce((x, y) => Math.max(x, y), 0)

/*
 * Lifting gives x with A·x ≡ b modulo pᵏ, and reconstruction gives y ≡ d·x, so A·y − d·b ≡ 0. With y and d
 * bounded so that this difference is below pᵏ, it is zero: that is the proof. It lets small solutions
 * stop early; Cramer's rule only tells by when every solution has been found.
 */
const solveBatch = (
  a: IntegerMatrix,
  { prime, lu }: Image,
  inverse: Block,
  b: Matrix<bigint>,
): Fractions[] => {
  const rowBits = rowBitsOf(b).map((bits, i) => log2Sum([2 * bits, 2 * a.rowBits[i]]) / 2)
  const productBits = largest(rowBits) + Math.log2(b.rows + 1) + 2
  const enough = Math.ceil(
    (2 * Math.max(hadamardBits(rowBits) + MARGIN_BITS, productBits) + 6) / Math.log2(prime),
  )
  const nextDigit = liftDigits(lu, prime, a.planes, inverse, planesOf(a.workspace, b, rowBits))
  const combine = digitCombiner(prime)
  const digits: Floats[] = []
  const solutions: Fractions[] = []
  for (
    let count = FIRST_ATTEMPT;
    solutions.length < b.columns;
    count = count < enough && 3 * count > enough ? enough : 2 * count
  ) {
    while (digits.length < count) digits.push(nextDigit())
    const bits = count * Math.log2(prime)
    const boundBits = Math.floor(Math.min(bits / 2, bits - productBits) - 1)
    if (boundBits < MARGIN_BITS) continue
    const lifted = { modulus: BigInt(prime) ** BigInt(count), bound: 1n << BigInt(boundBits) }
    for (let j = solutions.length; j < b.columns; j++) {
      const residue = (i: number): bigint => combine((k) => digits[k][i * b.columns + j], count)
      const column = reconstruct(lifted, b.rows, residue, j === 0 ? 1n : solutions[j - 1].denominator)
      if (column === undefined) break
      solutions.push(column)
    }
  }
  return solutions
}

/** The columns of A⁻¹·B by p-adic lifting, from an image of A that is not singular. */
export const solveByLifting = (a: IntegerMatrix, image: Image, b: Matrix<bigint>): Fractions[] => {
  const inverse = invert(image.lu, -1)
  return Array.from({ length: Math.ceil(b.columns / BATCH) }, (_, batch) => batch * BATCH).flatMap(
    (first) => {
      const columns = tabulate(b.rows, Math.min(BATCH, b.columns - first), (i, j) => at(b, i, first + j))
      return withWorkspace(() => solveBatch(a, image, inverse, columns))
    },
  )
}

// Modulo the prime, column k is the first that depends on those before it. Does it over the integers too?
const provesSingular = ({ matrix, workspace }: IntegerMatrix, { prime, lu }: Image): boolean => {
  const k = lu.divisors.indexOf(0)
  const order = orderOf(lu.swaps)
  const [rows, columns] = [order.slice(0, k), Array.from({ length: k }, (_, j) => j)]
  const leading = layOut(workspace, pick(matrix, rows, columns))
  const [{ numerators, denominator }] = solveByLifting(
    leading,
    imageOf(leading, prime),
    pick(matrix, rows, [k]),
  )
  return order
    .slice(k)
    .every(
      (i) =>
        numerators.reduce((sum, x, j) => sum + at(matrix, i, j) * x, 0n) === denominator * at(matrix, i, k),
    )
}

/**
 * An image of a square matrix that is not singular, or none if the matrix is proved singular by a null
 * vector. A prime that merely divides the determinant is passed over.
 */
export const regularImage = (a: IntegerMatrix): Image | undefined => {
  const { top } = a.workspace
  for (const prime of workingPrimes()) {
    const image = imageOf(a, prime)
    if (!image.lu.divisors.includes(0)) return image
    if (provesSingular(a, image)) return undefined
    a.workspace.top = top
  }
  throw new RangeError('The entries are too large: every working prime divides a minor.')
}
