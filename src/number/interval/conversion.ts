import * as E from '#fp/Either'
import { type Rational, reduced } from '../fraction'
import { fromNumber, Ord, toNumber } from '../Rational'
import { type Interval, nextDown, nextUp, unchecked } from './bounds'

/** The tightest interval that holds a fraction. Past the range of floats, one end is infinite. */
export const fromRational = (x: Rational): Interval => {
  const nearest = toNumber(x)
  const exact = fromNumber(nearest)
  const side = E.isLeft(exact) ? nearest : Ord.compare(exact.right, x)
  return unchecked(side > 0 ? nextDown(nearest) : nearest, side < 0 ? nextUp(nearest) : nearest)
}

/** The tightest interval that holds an integer. */
export const fromInteger = (n: bigint): Interval => {
  const x = Number(n)
  return Number.isSafeInteger(x) ? unchecked(x, x) : fromRational(reduced(n, 1n))
}
