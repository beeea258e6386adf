// Complex elimination, with nearly all the work in real block products.
import { part, swapRows } from './block'
import { addProduct } from './product'
import { halve, LEAF } from './triangular'
import type { Block, Workspace } from './workspace'

interface Parts<A> {
  readonly re: A
  readonly im: A
}

/** A complex matrix as two real blocks of one shape. */
export type ComplexBlock = Parts<Block>

/** L and U in one block. Step k exchanged row k with row `swaps[k]`. */
export interface ComplexLU {
  readonly workspace: Workspace
  readonly div: (a: Parts<number>, b: Parts<number>) => Parts<number>
  readonly block: ComplexBlock
  readonly swaps: number[]
}

/** The entry at a position. */
export const entryAt = (
  { heap }: Workspace,
  { re, im }: ComplexBlock,
  i: number,
  j: number,
): Parts<number> => ({
  re: heap[re.at + i * re.stride + j],
  im: heap[im.at + i * im.stride + j],
})

/** Overwrites the entry at a position. */
export const setEntry = (
  { heap }: Workspace,
  { re, im }: ComplexBlock,
  i: number,
  j: number,
  z: Parts<number>,
): void => {
  heap[re.at + i * re.stride + j] = z.re
  heap[im.at + i * im.stride + j] = z.im
}

const cut = (a: ComplexBlock, row: number, column: number, rows: number, columns: number): ComplexBlock => ({
  re: part(a.re, row, column, rows, columns),
  im: part(a.im, row, column, rows, columns),
})

const exchange = (workspace: Workspace, a: ComplexBlock, i: number, k: number): void => {
  swapRows(workspace, a.re, i, k)
  swapRows(workspace, a.im, i, k)
}

const subtractProduct = (workspace: Workspace, c: ComplexBlock, a: ComplexBlock, b: ComplexBlock): void => {
  addProduct(workspace, c.re, a.re, b.re, -1)
  addProduct(workspace, c.re, a.im, b.im, 1)
  addProduct(workspace, c.im, a.re, b.im, -1)
  addProduct(workspace, c.im, a.im, b.re, -1)
}

const split = (n: number): number => (n > LEAF ? halve(n) : n >> 1)

const divide = ({ workspace, div, block }: ComplexLU, a: ComplexBlock, step: number): void => {
  const pivot = entryAt(workspace, block, step, step)
  for (let i = 0; i < a.re.rows; i++)
    for (let j = 0; j < a.re.columns; j++)
      setEntry(workspace, a, i, j, div(entryAt(workspace, a, i, j), pivot))
}

// Overwrites B with T⁻¹·B, for the triangle of the factors whose corner is at (first, first).
const solveTriangle = (lu: ComplexLU, triangle: 'lower' | 'upper', first: number, b: ComplexBlock): void => {
  const { rows: n, columns } = b.re
  if (n <= 1) return triangle === 'upper' ? divide(lu, b, first) : undefined
  const h = split(n)
  const [top, bottom] = [cut(b, 0, 0, h, columns), cut(b, h, 0, n - h, columns)]
  if (triangle === 'lower') {
    solveTriangle(lu, triangle, first, top)
    subtractProduct(lu.workspace, bottom, cut(lu.block, first + h, first, n - h, h), top)
    solveTriangle(lu, triangle, first + h, bottom)
  } else {
    solveTriangle(lu, triangle, first + h, bottom)
    subtractProduct(lu.workspace, top, cut(lu.block, first, first + h, h, n - h), bottom)
    solveTriangle(lu, triangle, first, top)
  }
}

// Pivots are compared by |re| + |im|, which cannot underflow as a square would.
const factorColumn = (lu: ComplexLU, k: number): void => {
  const { workspace, block } = lu
  let [best, largest] = [k, 0]
  for (let i = k; i < block.re.rows; i++) {
    const { re, im } = entryAt(workspace, block, i, k)
    const size = Math.abs(re) + Math.abs(im)
    if (size > largest) [best, largest] = [i, size]
  }
  exchange(workspace, block, k, best)
  lu.swaps.push(best)
  if (largest > 0) divide(lu, cut(block, k + 1, k, block.re.rows - k - 1, 1), k)
}

const factorColumns = (lu: ComplexLU, first: number, width: number): void => {
  if (width === 1) return factorColumn(lu, first)
  const { workspace, block } = lu
  const middle = first + split(width)
  const [left, right, below] = [middle - first, first + width - middle, block.re.rows - middle]
  const upper = cut(block, first, middle, left, right)
  factorColumns(lu, first, left)
  solveTriangle(lu, 'lower', first, upper)
  subtractProduct(
    workspace,
    cut(block, middle, middle, below, right),
    cut(block, middle, first, below, left),
    upper,
  )
  factorColumns(lu, middle, right)
}

/** Factors a square block that is not empty, in place. A column without a pivot is passed over. */
export const factorComplex = (
  workspace: Workspace,
  div: ComplexLU['div'],
  block: ComplexBlock,
): ComplexLU => {
  const lu: ComplexLU = { workspace, div, block, swaps: [] }
  factorColumns(lu, 0, block.re.columns)
  return lu
}

/** Overwrites B with A⁻¹·B. No pivot may be zero. */
export const substituteComplex = (lu: ComplexLU, b: ComplexBlock): void => {
  lu.swaps.forEach((row, k) => exchange(lu.workspace, b, k, row))
  solveTriangle(lu, 'lower', 0, b)
  solveTriangle(lu, 'upper', 0, b)
}
