import * as O from '#fp/Option'
import type { Rational } from '../fraction'
import { type Interval, unchecked } from './bounds'
import { fromRational } from './conversion'
import { addUp } from './directed'

/** The least interval that holds both. */
export const hull = (a: Interval, b: Interval): Interval =>
  unchecked(Math.min(a.lower, b.lower), Math.max(a.upper, b.upper))

/** The members of both; none if they share no member. */
export const intersection = (a: Interval, b: Interval): O.Option<Interval> => {
  const lower = Math.max(a.lower, b.lower)
  const upper = Math.min(a.upper, b.upper)
  return lower <= upper ? O.some(unchecked(lower, upper)) : O.none
}

/** Whether every member of `a` is a member of `b`. */
export const isSubset = (a: Interval, b: Interval): boolean => b.lower <= a.lower && a.upper <= b.upper

/** Whether `a` keeps clear of both ends of `b`. An infinite end is never touched. */
export const isInterior = (a: Interval, b: Interval): boolean =>
  (b.lower < a.lower || b.lower === -Infinity) && (a.upper < b.upper || b.upper === Infinity)

/**
 * Whether a float or a fraction is a member, decided exactly. NaN and ±Infinity are members of nothing.
 *
 * @example
 * assert.deepStrictEqual(pipe(Interval.parse('100 ± 1'), E.map(Interval.contains(99.5))), E.right(true))
 */
export const contains =
  (x: number | Rational) =>
  (a: Interval): boolean =>
    typeof x === 'number' ? Number.isFinite(x) && a.lower <= x && x <= a.upper : isSubset(fromRational(x), a)

/** A member nearest to the middle. As in IEEE 1788, it is 0 for the whole line and ±`MAX_VALUE` for a half. */
export const midpoint = ({ lower, upper }: Interval): number => {
  if (lower === -Infinity) return upper === Infinity ? 0 : -Number.MAX_VALUE
  if (upper === Infinity) return Number.MAX_VALUE
  const sum = lower + upper
  return Number.isFinite(sum) ? sum / 2 + 0 : lower / 2 + upper / 2
}

/** The least float for which `midpoint ± radius` holds the interval. */
export const radius = (a: Interval): number => {
  const middle = midpoint(a)
  return Math.max(addUp(middle, -a.lower), addUp(a.upper, -middle))
}

/** `upper − lower`, rounded up. */
export const width = (a: Interval): number => addUp(a.upper, -a.lower)
