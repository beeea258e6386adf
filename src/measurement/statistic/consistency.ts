import { hasRounding } from '../../algebra/abilities'
import { magnitude } from '../../quantity/core/order'
import type { Real } from '../../quantity/core/types'
import type { Scope } from '../Metric'
import { checkValue, isExtreme, isFiniteValue } from '../series'
import { greater, type Moments } from './moments'
import { valueOf } from './sum'

// Past any sum of squares, yet a product of three such decimals is within their range.
const MAX_BINARY_EXPONENT = 5e14

/** Whether `a ≤ b`, give or take half the digits of `scale`. A float that overflowed tells nothing. */
const atMost = <A>(F: Real<A>, a: A, b: A, scale: A): boolean => {
  if (![a, b].every(isFiniteValue) || F.compare(a, b) <= 0) return true
  if (!hasRounding(F)) return false
  const slack = Math.max(F.log2Abs(scale) - F.precision / 2 + 4, (F.underflow ?? -Infinity) + 128)
  return F.log2Abs(F.sub(a, b)) <= slack
}

/** Whether moments agree with each other as those of some values do. */
export const isConsistent = <A>(F: Real<A>, scope: Scope, moments: Moments<A>): boolean => {
  const { count, minimum, maximum } = moments
  const sums = [moments.weight, moments.total, moments.excess, moments.squares]
  if ([minimum, maximum].some((x) => checkValue(F, x)._tag === 'Left')) return false
  if (sums.some(({ high, low }) => [high, low].some((x) => isExtreme(F, x, MAX_BINARY_EXPONENT))))
    return false
  if (F.exact && sums.some(({ low }) => !F.equals(low, F.zero))) return false

  const [weight, total, excess, squares] = sums.map((sum) => valueOf(F, sum))
  const near = (a: A, b: A, scale: A): boolean => atMost(F, a, b, scale) && atMost(F, b, a, scale)
  const isNegative = (x: A): boolean => F.compare(x, F.zero) < 0
  const range = F.sub(maximum, minimum)
  const widest = F.mul(weight, range)
  const size = F.mul(weight, greater(F, magnitude(F, minimum), magnitude(F, maximum)))
  if (count < 1 || F.compare(weight, F.zero) <= 0 || [range, excess, squares].some(isNegative)) return false
  if (count === 1 && !F.equals(minimum, maximum)) return false
  if (scope === 'discrete' && !(isFiniteValue(weight) && near(weight, F.fromInteger(BigInt(count)), weight)))
    return false
  // The last bound is that of Bhatia and Davis: the variance is at most (maximum − mean)·(mean − minimum).
  return (
    near(total, F.add(F.mul(weight, minimum), excess), size) &&
    atMost(F, excess, widest, widest) &&
    atMost(F, squares, F.mul(excess, F.sub(range, F.div(excess, weight))), F.mul(widest, range))
  )
}
