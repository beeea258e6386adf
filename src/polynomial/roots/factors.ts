import * as E from '#fp/Either'
import type { EuclideanRing } from '../../algebra/EuclideanRing'
import { wrap } from '../univariate/model'
import { type Factor, squareFree } from '../univariate/squareFree'

/** The square-free parts of a polynomial other than zero, over an exact ring of characteristic zero. */
export const squareFreeFactors = <A>(
  R: EuclideanRing<A>,
  coefficients: ReadonlyArray<A>,
): ReadonlyArray<Factor<A>> => {
  const parts = squareFree(R)(wrap(coefficients))
  if (E.isLeft(parts)) throw new RangeError(parts.left.message)
  return parts.right.factors
}
