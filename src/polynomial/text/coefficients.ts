import * as E from '#fp/Either'
import * as O from '#fp/Option'
import {
  hasComplexParts,
  hasDecimalText,
  hasPartialInverse,
  isDivisionRing,
  isEuclidean,
} from '../../algebra/abilities'
import { divisionByZero, notRepresentable, quote } from '../../algebra/errors'
import type { Ring } from '../../algebra/Ring'
import { fromDecimal } from '../../number/fractionText'
import { refuse } from './budget'

/** The quotient of two coefficients; refused if the ring does not hold it. */
export const quotient = <A>(R: Ring<A>, a: A, b: A): A => {
  if (R.equals(b, R.zero)) return refuse(divisionByZero)
  const inverse = hasPartialInverse<A>(R) ? R.tryInverse(b) : O.none
  if (O.isSome(inverse)) return isDivisionRing(R) ? R.div(a, b) : R.mul(a, inverse.value)
  if (R.exact && isEuclidean(R) && R.equals(R.mod(a, b), R.zero)) return R.div(a, b)
  return refuse(notRepresentable('The coefficients cannot hold a quotient in the text.'))
}

/** Refuses a value that has overflowed. */
export const finite = <A>(R: Ring<A>, a: A): A =>
  R.exact || R.encloses || R.equals(R.mul(a, R.zero), R.zero)
    ? a
    : refuse(notRepresentable('A coefficient is out of the range of its type.'))

/** The value of an unsigned decimal, read as the ring or its real parts would read it. */
export const literal = <A>(R: Ring<A>, text: string): A => {
  const valueOf = E.getOrElseW(refuse)
  if (hasDecimalText<A>(R)) return valueOf(R.fromDecimal(text))
  if (hasComplexParts<A>(R)) return R.fromParts(literal(R.base, text), R.base.zero)
  const { numerator, denominator } = valueOf(fromDecimal(text))
  const [top, bottom] = [numerator, denominator].map((n) => finite(R, R.fromInteger(n)))
  if (denominator === 1n) return top
  return R.equals(bottom, R.zero)
    ? refuse(notRepresentable(`The coefficients cannot hold ${quote(text)}.`))
    : quotient(R, top, bottom)
}

/** The imaginary unit, in a ring that has one. */
export const imaginaryUnit = <A>(R: Ring<A>): A | undefined =>
  hasComplexParts<A>(R) ? R.fromParts(R.base.zero, R.base.one) : undefined
