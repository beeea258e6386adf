import type { EuclideanRing } from '../../algebra/EuclideanRing'
import { orThrow } from '../../algebra/orThrow'
import { wrap } from '../univariate/model'
import { type Factor, squareFree } from '../univariate/squareFree'

/** The square-free parts of a polynomial other than zero, over an exact ring of characteristic zero. */
export const squareFreeFactors = <A>(
  R: EuclideanRing<A>,
  coefficients: ReadonlyArray<A>,
): ReadonlyArray<Factor<A>> => orThrow(squareFree(R)(wrap(coefficients))).factors
