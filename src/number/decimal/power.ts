import * as E from '#fp/Either'
import { type DivisionByZero, divisionByZero, type LimitExceeded, limitExceeded } from '../../algebra/errors'
import { repeat } from '../../algebra/repeat'
import { abs as magnitude } from '../bits'
import { div, mul } from './arithmetic'
import type { Context } from './context'
import { countDigits } from './digits'
import { round } from './round'
import {
  abs,
  type BigFloat,
  checkRange,
  equals,
  MAX_EXPONENT,
  neg,
  one,
  outOfRange,
  top,
  zero,
} from './value'

const MAX_POWER_DIGITS = 100

/**
 * x^k, correctly rounded. A lower and an upper bound gain digits until they round alike; they meet if the
 * power is a short decimal, so that exact results and ties are decided too.
 */
export const pow = (
  context: Context,
  x: BigFloat,
  k: bigint,
): E.Either<DivisionByZero | LimitExceeded, BigFloat> => {
  if (k === 0n) return E.right(one)
  if (x.digits === 0) return k < 0n ? E.left(divisionByZero) : E.right(zero)
  const count = magnitude(k)
  const negative = x.significand < 0n && (count & 1n) === 1n
  if (equals(abs(x), one)) return E.right(negative ? neg(one) : one)
  const length = countDigits(count)
  if (length > MAX_POWER_DIGITS)
    return E.left(limitExceeded('The number of digits in a power', MAX_POWER_DIGITS))
  const bound = (working: Context): BigFloat => {
    const base = k < 0n ? div(working, one, abs(x)) : round(working, abs(x))
    const power = repeat((a: BigFloat, b: BigFloat) => mul(working, a, b), one, base, count)
    return round(context, negative ? neg(power) : power)
  }
  // The size shows at few digits, so that a hopeless power is refused before the long products.
  if (Math.abs(top(bound({ digits: length + 3, rounding: 'down' }))) > MAX_EXPONENT + 2)
    return E.left(outOfRange())
  for (let digits = context.digits + length + 8; ; digits *= 2) {
    const inner = bound({ digits, rounding: 'down' })
    if (equals(inner, bound({ digits, rounding: 'up' }))) return checkRange(inner)
  }
}
