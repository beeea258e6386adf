import { clear, read } from './block'
import type { Floats } from './floats'
import type { BlockLU } from './lu'
import { type Planes, reduceInto, subtractAndDivide } from './planes'
import { addProduct } from './product'
import { MAX_SHORT_COLUMNS, shortMultiplier } from './short'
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
  const multiplyBlocks = (): void => {
    clear(workspace, digit)
    arithmetic.subtractProduct(digit, inverse, reduced)
    clear(workspace, product.digits)
    addProduct(workspace, product.digits, a.digits, digit, 1)
  }
  // One column uses each entry once a step, so it pays to read them as short integers.
  const multiplyColumn = (): (() => void) => {
    const [byInverse, byMatrix] = [
      shortMultiplier(workspace, inverse, prime),
      shortMultiplier(workspace, a.digits),
    ]
    return () => {
      byInverse(digit.at, reduced.at)
      workspace.primitives.divide(digit.at, -1, digit.rows)
      byMatrix(product.digits.at, digit.at)
    }
  }
  const multiply = columns === 1 && inverse.rows <= MAX_SHORT_COLUMNS ? multiplyColumn() : multiplyBlocks
  return () => {
    reduceInto(workspace, reduced, residual, prime)
    multiply()
    subtractAndDivide(workspace, residual, product, prime)
    return read(workspace, digit)
  }
}
