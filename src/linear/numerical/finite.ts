import * as E from '#fp/Either'
import { hasRounding } from '../../algebra/abilities'
import { builtinOf } from '../../algebra/builtin'
import { type NotFinite, notFinite } from '../../algebra/errors'
import type { Semiring } from '../../algebra/Semiring'
import { entriesOf, type Matrix } from '../dense/storage'

/** The error for the entry at a row-major position. */
export const notFiniteAt = <A>(what: string, a: Matrix<A>, position: number): NotFinite =>
  notFinite(what, [Math.floor(position / a.columns), position % a.columns])

/** Passes a matrix without NaN or infinity; `what` names it in the error. */
export const checkFinite = <A>(
  R: Semiring<A>,
  what: string,
  a: Matrix<A>,
): E.Either<NotFinite, Matrix<A>> => {
  if (!hasRounding(R)) return E.right(a)
  const isFinite =
    builtinOf(R)?.kind === 'Float64' ? Number.isFinite : (x: A): boolean => R.log2Abs(x) < Infinity
  const entries = entriesOf(a)
  for (let k = 0; k < entries.length; k++) if (!isFinite(entries[k])) return E.left(notFiniteAt(what, a, k))
  return E.right(a)
}
