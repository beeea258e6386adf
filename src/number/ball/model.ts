import * as E from '#fp/Either'
import type { LimitExceeded } from '../../algebra/errors'
import { add, mul, sub } from '../decimal/arithmetic'
import type { Context } from '../decimal/context'
import { round } from '../decimal/round'
import * as D from '../decimal/value'
import type { BigFloat } from '../decimal/value'

/** The real numbers within `radius` of `midpoint`. Build one with `Ball.make` or `Ball.parse`. */
export interface Ball {
  readonly midpoint: BigFloat
  readonly radius: BigFloat
  /** Exists only in the type, so that an object literal does not pass for a checked radius. */
  readonly _brand: 'Ball'
}

/** How a computed radius is rounded: to few digits, and never toward zero. */
export const UP: Context = { digits: 9, rounding: 'up' }

/** Wraps a radius that is not negative. */
export const unchecked = (midpoint: BigFloat, radius: BigFloat): Ball => ({ midpoint, radius }) as Ball

/** The set of one decimal. */
export const fromBigFloat = (x: BigFloat): Ball => unchecked(x, D.zero)

/** Whether the ball has one member. */
export const isPoint = (a: Ball): boolean => a.radius.digits === 0

/** Whether zero is a member. */
export const holdsZero = (a: Ball): boolean => D.compare(D.abs(a.midpoint), a.radius) <= 0

const isTiny = (x: BigFloat): boolean => D.top(x) <= -D.MAX_EXPONENT

/** Refuses a ball that is too large for the exponent's limit. Parts that are too small join the radius. */
export const checkRange = (a: Ball): E.Either<LimitExceeded, Ball> => {
  if (D.isInRange(a.midpoint) && D.isInRange(a.radius)) return E.right(a)
  if (Math.max(D.top(a.midpoint), D.top(a.radius)) > D.MAX_EXPONENT + 1) return E.left(D.outOfRange())
  const radius = add(UP, a.radius, D.make(1n, -D.MAX_EXPONENT))
  return checkRange(unchecked(isTiny(a.midpoint) ? D.zero : a.midpoint, radius))
}

/**
 * The context of a result on its way to `settle`. In this mode an inexact result never ends in 0 or 5, so it
 * shows that it is inexact, and rounds a second time as the true value would.
 */
export const working = (digits: number): Context => ({ digits: digits + 1, rounding: '05up' })

/** The ball about a value rounded in `working(digits)`, whose radius covers `spread` and the rounding. */
export const settle = (digits: number, value: BigFloat, spread: BigFloat): Ball => {
  const midpoint = round({ digits, rounding: 'half-even' }, value)
  if (midpoint === value || value.significand % 10n === 0n) return unchecked(midpoint, spread)
  return unchecked(midpoint, add(UP, spread, { significand: 5n, exponent: value.exponent, digits: 1 }))
}

/** The two ends, rounded outward to `digits` more than the ball's own parts have. */
export const ends = (
  digits: number,
  { midpoint, radius }: Ball,
): readonly [lower: BigFloat, upper: BigFloat] => {
  const all = digits + midpoint.digits + radius.digits
  return [
    sub({ digits: all, rounding: 'floor' }, midpoint, radius),
    add({ digits: all, rounding: 'ceiling' }, midpoint, radius),
  ]
}

const HALF: BigFloat = { significand: 5n, exponent: -1, digits: 1 }

/** A ball that holds a range, about a midpoint of at most `digits`. */
export const spanning = (digits: number, lower: BigFloat, upper: BigFloat): Ball => {
  const sum = add(working(digits + 1), lower, upper)
  const midpoint = mul({ digits, rounding: 'half-even' }, sum, HALF)
  const [below, above] = [sub(UP, midpoint, lower), sub(UP, upper, midpoint)]
  return unchecked(midpoint, D.compare(below, above) > 0 ? below : above)
}
