// Complex float matrices on the kernels.
import * as E from '#fp/Either'
import { multiply } from '../../kernel/product'
import { withWorkspace } from '../../kernel/workspace'
import type { Complex } from '../../number/cartesian'
import { genericProduct } from '../dense/genericProduct'
import { at, type Matrix, tabulate } from '../dense/storage'
import type { DeterminantError, InversionError } from '../errors'
import { genericBackend } from './backend'
import { complexBackend } from './complexBackend'
import { determinantNumerically } from './determinant'
import type { Inexact } from './radix'
import { solveNumerically } from './solve'

type Z = Complex<number>

// A thinner product takes less time than unboxing its operands.
const THINNEST = 4

/** A·B as one real product: x + yi becomes the row (x, y) on the left, and [[x, y], [−y, x]] on the right. */
export const multiplyComplex = (C: Inexact<Z>, a: Matrix<Z>, b: Matrix<Z>): Matrix<Z> => {
  if (Math.min(a.rows, b.columns) < THINNEST) return genericProduct(C, a, b)
  const [depth, width] = [2 * a.columns, 2 * b.columns]
  const [left, right] = [new Float64Array(a.rows * depth), new Float64Array(depth * width)]
  for (let i = 0, to = 0; i < a.rows; i++) {
    for (let k = 0; k < a.columns; k++) {
      left[to++] = at(a, i, k).re
      left[to++] = at(a, i, k).im
    }
  }
  for (let k = 0; k < b.rows; k++) {
    for (let j = 0, to = 2 * k * width; j < b.columns; j++, to += 2) {
      const { re, im } = at(b, k, j)
      right[to] = right[to + width + 1] = re
      right[to + 1] = im
      right[to + width] = -im
    }
  }
  const c = multiply(left, right, a.rows, depth, width)
  return tabulate(a.rows, b.columns, (i, j) => ({ re: c[i * width + 2 * j], im: c[i * width + 2 * j + 1] }))
}

/** A⁻¹·B. */
export const solveComplex = (
  C: Inexact<Z>,
  a: Matrix<Z>,
  b: Matrix<Z>,
): E.Either<InversionError, Matrix<Z>> =>
  withWorkspace((workspace) => solveNumerically(complexBackend(C, workspace), a, b))

/** The determinant of a matrix too large to be worked without division. */
export const determinantOfComplex = (C: Inexact<Z>, a: Matrix<Z>): E.Either<DeterminantError, Z> => {
  const quick = withWorkspace((workspace) => determinantNumerically(complexBackend(C, workspace), a))
  if (E.isRight(quick) || quick.left._tag !== 'Singular') return quick
  // Equal rows cancel exactly in plain elimination, but not in block products.
  const plain = determinantNumerically(genericBackend(C), a)
  return E.isLeft(plain) && plain.left._tag === 'Singular' && plain.left.condition === Infinity
    ? E.right(C.zero)
    : plain
}
