/**
 * The real numbers from `lower` to `upper`. It is never empty; an infinite end means that there is no
 * bound on that side. Build one with `Interval.make` or `Interval.parse`.
 */
export interface Interval {
  readonly lower: number
  readonly upper: number
  /** Exists only in the type, so that an object literal does not pass for checked bounds. */
  readonly _brand: 'Interval'
}

/** Wraps bounds that are in order. Adding zero turns −0 into 0, so that equal sets are equal data. */
export const unchecked = (lower: number, upper: number): Interval =>
  ({ lower: lower + 0, upper: upper + 0 }) as Interval

// 2⁻⁵³ + 2⁻¹⁰⁵: a float times this is over half of the gap to either neighbour, and under 1.5 gaps.
const STEP = 1.1102230246251568e-16
const LIFT = 2 ** 128

const nextUpAtExtremes = (x: number): number => {
  if (x === -Infinity) return -Number.MAX_VALUE
  if (Math.abs(x) < 2 ** -1021) return x + Number.MIN_VALUE
  return Number.isNaN(x) ? x : nextUp(x * LIFT) / LIFT
}

/** The least float above `x`. */
export const nextUp = (x: number): number => {
  const size = Math.abs(x)
  return size > 1e-290 && x !== -Infinity ? x + size * STEP : nextUpAtExtremes(x)
}

/** The greatest float below `x`. */
export const nextDown = (x: number): number => -nextUp(-x)

/** Holds every real number whose nearest float is `x`. */
export const around = (x: number): Interval => unchecked(nextDown(x), nextUp(x))
