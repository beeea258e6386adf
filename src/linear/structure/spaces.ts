import * as E from '#fp/Either'
import type { DivisionRing } from '../../algebra/DivisionRing'
import { type NotExact, notExact } from '../../algebra/errors'
import type { EuclideanRing } from '../../algebra/EuclideanRing'
import type { Matrix } from '../dense/storage'
import { type EchelonError, exactRank, isRigorous } from './echelon'

/** The rank. */
export const rank =
  <A>(R: DivisionRing<A> | EuclideanRing<A>) =>
  (a: Matrix<A>): E.Either<NotExact | EchelonError, number> =>
    isRigorous(R) ? exactRank(R, a) : E.left(notExact('The rank'))
