import { type Interval, unchecked } from './bounds'
import { addDown, addUp, divDown, divUp, mulDown, mulUp, sqrtDown, sqrtUp } from './directed'

/** The set of one finite float. */
export const point = (x: number): Interval => unchecked(x, x)

/** Whether zero is a member. */
export const holdsZero = (a: Interval): boolean => a.lower <= 0 && a.upper >= 0

/** The largest absolute value of a member. */
export const magnitude = (a: Interval): number => Math.max(-a.lower, a.upper)

/** The negatives of the members. */
export const neg = (a: Interval): Interval => unchecked(-a.upper, -a.lower)

/** The absolute values of the members. */
export const abs = (a: Interval): Interval => unchecked(Math.max(a.lower, -a.upper, 0), magnitude(a))

/** The tightest sum. */
export const add = (a: Interval, b: Interval): Interval =>
  unchecked(addDown(a.lower, b.lower), addUp(a.upper, b.upper))

/** The tightest difference. */
export const sub = (a: Interval, b: Interval): Interval =>
  unchecked(addDown(a.lower, -b.upper), addUp(a.upper, -b.lower))

/** The tightest product. The signs say which ends meet. */
export const mul = (a: Interval, b: Interval): Interval => {
  const { lower, upper } = a
  if (b.lower >= 0)
    return unchecked(
      mulDown(lower, lower < 0 ? b.upper : b.lower),
      mulUp(upper, upper < 0 ? b.lower : b.upper),
    )
  if (b.upper <= 0)
    return unchecked(
      mulDown(upper, upper < 0 ? b.upper : b.lower),
      mulUp(lower, lower < 0 ? b.lower : b.upper),
    )
  return unchecked(
    Math.min(mulDown(lower, b.upper), mulDown(upper, b.lower)),
    Math.max(mulUp(lower, b.lower), mulUp(upper, b.upper)),
  )
}

/** The tightest hull of the quotients by non-zero members. It throws a `RangeError` if there are none. */
export const div = (a: Interval, b: Interval): Interval => {
  const { lower, upper } = a
  if (b.lower < 0) {
    if (b.upper <= 0) return div(neg(a), neg(b))
    return lower === 0 && upper === 0 ? a : unchecked(-Infinity, Infinity)
  }
  if (b.upper === 0) throw new RangeError('Division by zero')
  const least = Math.abs(b.lower)
  return unchecked(divDown(lower, lower < 0 ? least : b.upper), divUp(upper, upper < 0 ? b.upper : least))
}

/** The tightest roots of the members that are not negative. It throws a `RangeError` if there are none. */
export const root = (a: Interval): Interval => {
  if (a.upper < 0) throw new RangeError('Square root of a negative interval')
  return unchecked(sqrtDown(Math.max(a.lower, 0)), sqrtUp(a.upper))
}
