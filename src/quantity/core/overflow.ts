import * as E from '#fp/Either'
import { type NotRepresentable, notRepresentable } from '../../algebra/errors'
import type { Ring } from '../../algebra/Ring'
import { catchOverflow } from '../../number/decimal/overflow'
import { hasOverflowed } from '../../number/ringText'
import type { Quantity } from './quantity'

/** Computes a quantity from some numbers, and refuses a result that is not finite though they all are. */
export const inRange = <A, Failure, Q extends Quantity<A>>(
  R: Ring<A>,
  operands: ReadonlyArray<A>,
  compute: () => E.Either<Failure, Q>,
): E.Either<Failure | NotRepresentable, Q> =>
  catchOverflow(() => {
    const result = compute()
    return E.isRight(result) &&
      hasOverflowed(R, result.right.value) &&
      !operands.some((x) => hasOverflowed(R, x))
      ? E.left(notRepresentable('The result is too large for the number type.'))
      : result
  })
