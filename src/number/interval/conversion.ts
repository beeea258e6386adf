import type * as E from '#fp/Either'
import { type Rational, reduced } from '../fraction'
import { fromNumber, Ord, toNumber } from '../Rational'
import { type Interval, nextDown, nextUp, unchecked } from './bounds'

/** The value of a finite float. */
export const exactly = (finite: number): Rational => (fromNumber(finite) as E.Right<Rational>).right

/** The tightest interval that holds a fraction. Past the range of floats, one end is infinite. */
export const fromRational = (x: Rational): Interval => {
  const nearest = toNumber(x)
  const side = Number.isFinite(nearest) ? Ord.compare(exactly(nearest), x) : nearest
  return unchecked(side > 0 ? nextDown(nearest) : nearest, side < 0 ? nextUp(nearest) : nearest)
}

/** The tightest interval that holds an integer. */
export const fromInteger = (n: bigint): Interval => {
  const x = Number(n)
  return Number.isSafeInteger(x) ? unchecked(x, x) : fromRational(reduced(n, 1n))
}
