import { clear, read } from './block'
import type { Floats } from './floats'
import type { BlockLU } from './lu'
import { type Planes, reduceInto, subtractAndDivide } from './planes'
import { addProduct } from './product'
import { allocate, type Block } from './workspace'

/**
 * Dixon's p-adic lifting. Each call of the result gives the next base-p digit of every entry of A⁻¹·B,
 * row-major, in O(n²) for a column. It uses up `residual`, which starts as B. `inverse` is −A⁻¹ modulo p.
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
