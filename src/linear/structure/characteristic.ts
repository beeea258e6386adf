import * as E from '#fp/Either'
import type { CommutativeRing } from '../../algebra/CommutativeRing'
import { type NotExact, notExact, type NotRepresentable } from '../../algebra/errors'
import { catchOverflow } from '../../number/decimal/overflow'
import { type Polynomial, trim } from '../../polynomial/univariate/model'
import { checkSquare, type Matrix } from '../dense/storage'
import { berkowitz } from '../elimination/divisionFree'
import type { NotSquare } from '../errors'
import { tunedFor } from '../tuned'
import { isRigorous } from './echelon'

/**
 * The polynomial det(x·I − A) over any commutative ring, without division: O(n⁴). Integers, rationals and
 * word-sized prime fields take O(n³) for each prime. Rounding would leave noise, so it gives `NotExact`.
 *
 * @example
 * const p = Matrix.characteristicPolynomial(Integer.EuclideanRing)(Matrix.fromRows([[1n, 2n], [3n, 4n]]).right)
 * assert.deepStrictEqual(pipe(p, E.map(Polynomial.coefficients)), E.right([-2n, -5n, 1n]))
 */
export const characteristicPolynomial =
  <A>(R: CommutativeRing<A>) =>
  (a: Matrix<A>): E.Either<NotSquare | NotExact | NotRepresentable, Polynomial<A>> =>
    catchOverflow(() =>
      isRigorous(R)
        ? E.map(() => trim(R, tunedFor(R, a.rows).characteristic?.(a) ?? berkowitz(R, a).reverse()))(
            checkSquare(a),
          )
        : E.left(notExact('The characteristic polynomial')),
    )
