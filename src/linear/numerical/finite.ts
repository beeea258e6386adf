import * as E from '#fp/Either'
import { hasPivotSize } from '../../algebra/abilities'
import { builtinOf } from '../../algebra/builtin'
import { type NotFinite, notFinite, type NotRepresentable, notRepresentable } from '../../algebra/errors'
import type { Semiring } from '../../algebra/Semiring'
import { entriesOf, type Matrix } from '../dense/storage'

/** Passes a matrix without NaN or infinity; `what` names it in the error. */
export const checkFinite = <A>(
  R: Semiring<A>,
  what: string,
  a: Matrix<A>,
): E.Either<NotFinite, Matrix<A>> => {
  if (R.exact || !hasPivotSize(R)) return E.right(a)
  const isFinite =
    builtinOf(R)?.kind === 'Float64' ? Number.isFinite : (x: A): boolean => R.log2Abs(x) < Infinity
  const entries = entriesOf(a)
  for (let k = 0; k < entries.length; k++)
    if (!isFinite(entries[k])) return E.left(notFinite(what, [Math.floor(k / a.columns), k % a.columns]))
  return E.right(a)
}

/** Passes a result of finite operands that did not overflow; `what` names it in the error. */
export const checkInRange = <A>(
  R: Semiring<A>,
  what: string,
  a: Matrix<A>,
): E.Either<NotRepresentable, Matrix<A>> =>
  E.mapLeft(() => notRepresentable(`${what} is too large for the number type.`))(checkFinite(R, what, a))
