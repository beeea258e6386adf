// Operations that hold every result of their operands' members. None checks the exponent's limit.
import * as decimal from '../decimal/arithmetic'
import type { Context } from '../decimal/context'
import { round } from '../decimal/round'
import * as D from '../decimal/value'
import type { BigFloat } from '../decimal/value'
import { type Ball, ends, holdsZero, isPoint, settle, spanning, unchecked, UP, working } from './model'

const DOWN: Context = { digits: 9, rounding: 'down' }

const timesRadius = (x: BigFloat, radius: BigFloat): BigFloat =>
  radius.digits === 0 ? radius : decimal.mul(UP, round(UP, D.abs(x)), radius)

/** The negatives of the members. */
export const neg = (a: Ball): Ball => unchecked(D.neg(a.midpoint), a.radius)

/** The sum. */
export const add = (digits: number, a: Ball, b: Ball): Ball =>
  settle(digits, decimal.add(working(digits), a.midpoint, b.midpoint), decimal.add(UP, a.radius, b.radius))

/** The product. */
export const mul = (digits: number, a: Ball, b: Ball): Ball => {
  const linear = decimal.add(UP, timesRadius(a.midpoint, b.radius), timesRadius(b.midpoint, a.radius))
  const spread = decimal.add(UP, linear, timesRadius(a.radius, b.radius))
  return settle(digits, decimal.mul(working(digits), a.midpoint, b.midpoint), spread)
}

/** The quotient. It throws a `RangeError` if the divisor holds zero. */
export const div = (digits: number, a: Ball, b: Ball): Ball => {
  if (holdsZero(b)) throw new RangeError('Division by a ball that holds zero')
  // For midpoints m and n, x/y − m/n = ((x − m) − (m/n)·(y − n)) / y.
  const ratio = decimal.div(UP, round(UP, a.midpoint), round(DOWN, b.midpoint))
  const least = decimal.sub(DOWN, D.abs(b.midpoint), b.radius)
  const spread = decimal.div(UP, decimal.add(UP, a.radius, timesRadius(ratio, b.radius)), least)
  return settle(digits, decimal.div(working(digits), a.midpoint, b.midpoint), spread)
}

/** The roots of the members that are not negative. It throws a `RangeError` if there are none. */
export const sqrt = (digits: number, a: Ball): Ball => {
  if (isPoint(a)) return settle(digits, decimal.sqrt(working(digits), a.midpoint), D.zero)
  const [lower, upper] = ends(digits, a)
  return spanning(
    digits,
    lower.significand < 0n ? D.zero : decimal.sqrt({ digits: digits + 2, rounding: 'floor' }, lower),
    decimal.sqrt({ digits: digits + 2, rounding: 'ceiling' }, upper),
  )
}
