import { hasEnclosure } from '../../algebra/abilities'
import { orderOf } from '../../kernel/lu'
import { pick } from '../dense/access'
import { scalarMatrix } from '../dense/construction'
import { mapWithIndex } from '../dense/entrywise'
import { genericProduct } from '../dense/genericProduct'
import type { Matrix } from '../dense/storage'
import { substitute } from '../elimination/eliminate'
import { withSign } from '../elimination/factors'
import type { Solvable } from '../elimination/pivoting'
import { centered, factorCenter } from './sets'

/**
 * A matrix of sets with the determinants of `a`, and nearly triangular, so that elimination hardly widens
 * it. Whatever its rounding errors, the unit triangle that it was multiplied by has determinant one.
 */
export const nearlyTriangular = <A>(R: Solvable<A>, a: Matrix<A>): Matrix<A> => {
  const factors = hasEnclosure(R) ? factorCenter(R, a) : undefined
  if (factors === undefined || !hasEnclosure(R)) return a
  const lower = mapWithIndex((i, j, x: A) => (j < i ? x : j === i ? R.one : R.zero))(factors.packed)
  const inverse = substitute(
    centered(R),
    { ...factors, packed: lower, rowSwaps: [] },
    scalarMatrix(R, a.rows, R.one),
  )
  const unit = mapWithIndex((i, j, x: A) =>
    j < i ? x : j > i ? R.zero : i === 0 ? withSign(R, factors, R.one) : R.one,
  )(inverse)
  const columns = Array.from({ length: a.rows }, (_, j) => j)
  return genericProduct(R, unit, pick(a, orderOf(factors.rowSwaps), columns))
}
