import { clear, read } from './block'
import type { Floats } from './floats'
import { type BlockLU, substitute } from './lu'
import { type Planes, reduceInto, subtractAndDivide } from './planes'
import { addProduct } from './product'
import { allocate, type Block } from './workspace'

/** −A⁻¹ modulo the prime. The sign lets `subtractProduct` multiply by the inverse. */
export const negatedInverse = (lu: BlockLU): Block => {
  const { workspace } = lu.arithmetic
  const inverse = allocate(workspace, lu.block.rows, lu.block.rows)
  clear(workspace, inverse)
  for (let i = 0; i < inverse.rows; i++) workspace.heap[inverse.at + i * inverse.stride + i] = -1
  substitute(lu, inverse)
  return inverse
}

/**
 * Dixon's p-adic lifting. Each call of the result gives the next base-p digit of every entry of A⁻¹·B,
 * row-major, in O(n²) for a column. It uses up `residual`, which starts as B.
 */
export const liftDigits = (
  { arithmetic }: BlockLU,
  prime: number,
  a: Planes,
  inverse: Block,
  residual: Planes,
): (() => Floats) => {
  const { workspace } = arithmetic
  const { columns } = residual.digits
  const reduced = allocate(workspace, inverse.rows, columns)
  const digit = allocate(workspace, inverse.rows, columns)
  const product: Planes = { digits: allocate(workspace, a.digits.rows, columns), starts: a.starts }
  return () => {
    reduceInto(workspace, reduced, residual, prime)
    clear(workspace, digit)
    arithmetic.subtractProduct(digit, inverse, reduced)
    clear(workspace, product.digits)
    addProduct(workspace, product.digits, a.digits, digit, 1)
    subtractAndDivide(workspace, residual, product, prime)
    return read(workspace, digit)
  }
}
