import * as E from '#fp/Either'
import * as O from '#fp/Option'
import type { Bounds } from '../../algebra/Enclosure'
import { fromNumber, toNumber } from '../decimal/convert'
import { type BigFloat, compare, neg } from '../decimal/value'
import { nextDown } from '../interval/bounds'
import { type Ball, ends, fromBigFloat, spanning } from './model'

// Floats that differ do so within 17 digits, so the rest keep the rounding small beside the width.
const FLOAT_DIGITS = 26

const floatBelow = (x: BigFloat): number => {
  const nearest = Math.min(toNumber(x), Number.MAX_VALUE)
  const exact = fromNumber(nearest)
  return E.isRight(exact) && compare(exact.right, x) > 0 ? nextDown(nearest) : nearest
}

/** Floats that bound the ball. Past their range, an end is infinite. */
export const toBounds = (a: Ball): Bounds => {
  const [lower, upper] = ends(FLOAT_DIGITS, a)
  return { lower: floatBelow(lower) + 0, upper: 0 - floatBelow(neg(upper)) }
}

/** A ball that is hardly wider than a finite range, whatever the working precision. One float stays exact. */
export const fromBounds = ({ lower, upper }: Bounds): O.Option<Ball> => {
  const [from, to] = [fromNumber(lower), fromNumber(upper)]
  if (E.isLeft(from) || E.isLeft(to) || lower > upper) return O.none
  return O.some(lower === upper ? fromBigFloat(from.right) : spanning(FLOAT_DIGITS, from.right, to.right))
}
