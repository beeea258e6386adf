import * as E from '#fp/Either'
import { type DivisionByZero, divisionByZero, type NotAnInteger } from '../../algebra/errors'
import { toExponent } from '../../algebra/exponent'
import { repeat } from '../../algebra/repeat'
import { abs, div, holdsZero, mul, neg, point } from './arithmetic'
import { type Interval, unchecked } from './bounds'

// An odd power rises, so its ends are the powers of the ends. Products would lose that: [−1, 2]³ starts at −1.
const naturalPower = (a: Interval, n: bigint): Interval => {
  const raise = (base: Interval): Interval => repeat(mul, point(1), base, n)
  if (n % 2n === 0n) return raise(abs(a))
  if (!holdsZero(a)) return raise(a)
  return unchecked(neg(raise(unchecked(0, -a.lower))).lower, raise(unchecked(0, a.upper)).upper)
}

// Inverting last rounds less, and inverting first avoids overflow. Both hold the result, so their overlap does.
const inversePower = (a: Interval, n: bigint): Interval => {
  const last = div(point(1), naturalPower(a, n))
  const first = naturalPower(div(point(1), a), n)
  return unchecked(Math.max(last.lower, first.lower), Math.min(last.upper, first.upper))
}

/**
 * Holds the `k`-th power of every member, in O(log |k|) products. It is narrower than a product of copies,
 * whose factors vary on their own: `[-1, 2]·[-1, 2]` is `[-2, 4]`.
 *
 * @example
 * assert.deepStrictEqual(pipe(Interval.make(-1, 2), E.flatMap(Interval.pow(2))), Interval.make(0, 4))
 */
export const pow =
  (k: number | bigint) =>
  (a: Interval): E.Either<NotAnInteger | DivisionByZero, Interval> =>
    E.flatMap(toExponent(k), (n) => {
      if (n >= 0n) return E.right(naturalPower(a, n))
      return holdsZero(a) ? E.left(divisionByZero) : E.right(inversePower(a, -n))
    })
