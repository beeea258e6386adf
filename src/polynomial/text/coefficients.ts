import * as E from '#fp/Either'
import * as O from '#fp/Option'
import { hasComplexParts } from '../../algebra/abilities'
import { divisionByZero, notRepresentable } from '../../algebra/errors'
import type { Ring } from '../../algebra/Ring'
import { fromDecimalIn, hasOverflowed, tryQuotient } from '../../number/ringText'
import { refuse } from './budget'

/** The quotient of two coefficients; refused if the ring does not hold it. */
export const quotient = <A>(R: Ring<A>, a: A, b: A): A => {
  if (R.equals(b, R.zero)) return refuse(divisionByZero)
  const value = tryQuotient(R, a, b)
  return O.isSome(value)
    ? value.value
    : refuse(notRepresentable('The coefficients cannot hold a quotient in the text.'))
}

/** Refuses a value that has overflowed. */
export const finite = <A>(R: Ring<A>, a: A): A =>
  hasOverflowed(R, a) ? refuse(notRepresentable('A coefficient is out of the range of its type.')) : a

/** The value of an unsigned decimal; refused if the ring does not hold it. */
export const literal = <A>(R: Ring<A>, text: string): A => E.getOrElseW(refuse)(fromDecimalIn(R)(text))

/** The imaginary unit, in a ring that has one. */
export const imaginaryUnit = <A>(R: Ring<A>): A | undefined =>
  hasComplexParts<A>(R) ? R.fromParts(R.base.zero, R.base.one) : undefined
