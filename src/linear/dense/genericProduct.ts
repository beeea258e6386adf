import type { Semiring } from '../../algebra/Semiring'
import { entriesOf, type Matrix, tabulate } from './storage'

/** A·B by the definition, for shapes that fit. */
export const genericProduct = <A>({ zero, add, mul }: Semiring<A>, a: Matrix<A>, b: Matrix<A>): Matrix<A> => {
  const [left, right] = [entriesOf(a), entriesOf(b)]
  const [depth, columns] = [a.columns, b.columns]
  return tabulate(a.rows, columns, (i, j) => {
    let sum = zero
    for (let k = 0; k < depth; k++) sum = add(sum, mul(left[i * depth + k], right[k * columns + j]))
    return sum
  })
}
