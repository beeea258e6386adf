// Correctly rounded elementary functions. Apart from the exact cases at 0 and 1, their values at decimals are
// transcendental, so that a close enough approximation always decides the rounding.
import * as E from '#fp/Either'
import { type LimitExceeded, limitExceeded, type OutOfDomain, outOfDomain } from '../../algebra/errors'
import { negligibleBelow, nudge, sub } from './arithmetic'
import { fixedLn10, fixedPi } from './constants'
import type { Context } from './context'
import { BITS_PER_DIGIT, powerOfTen } from './digits'
import { round } from './round'
import { fixedAtan, fixedExp, fixedLn, fixedSinCos } from './series'
import {
  abs,
  type BigFloat,
  checkRange,
  compare,
  equals,
  make,
  one,
  outOfRange,
  scaledTo,
  top,
  zero,
} from './value'

/** The most digits of an elementary function, and the most before the point in an angle. */
export const MAX_FUNCTION_DIGITS = 100_000

// Bounds the error of every approximation below. The worst is exp: 2 units, and 2 in its argument times e^2.4.
const ERROR = 32n

// Covers the error of a constant times a decimal exponent, which is below 2⁵⁴.
const EXPONENT_BITS = 64

const bitsFor = (digits: number): number => Math.ceil(Math.max(digits, 0) * BITS_PER_DIGIT)

/** `x · 2^bits`, to within one unit. */
const toFixed = (x: BigFloat, bits: number): bigint => {
  if (bitsFor(-top(x)) > bits + 1) return 0n
  return x.exponent >= 0
    ? scaledTo(x, 0) << BigInt(bits)
    : (x.significand << BigInt(bits)) / powerOfTen(-x.exponent)
}

/**
 * Ziv's strategy: doubles the bits until both ends of the error bound round alike. `approximate` works in
 * fixed point, and `zeros` is how many zeros its result is expected to have after the point.
 */
const decide = (context: Context, zeros: number, approximate: (bits: number) => bigint): BigFloat => {
  for (let places = context.digits + Math.max(zeros, 0) + 10; ; places *= 2) {
    const bits = bitsFor(places)
    // A binary unit is at most a decimal one, so the bound carries over, with one more for the shift.
    const middle = (approximate(bits) * powerOfTen(places)) >> BigInt(bits)
    const lower = round(context, make(middle - ERROR - 1n, -places))
    if (equals(lower, round(context, make(middle + ERROR + 1n, -places)))) return lower
  }
}

/** Whether `x` is so small that x³ is negligible beside it. */
const isTiny = (context: Context, x: BigFloat): boolean => 3 * top(x) < negligibleBelow(context, x)

/** π. */
export const pi = (context: Context): BigFloat => decide(context, 0, fixedPi)

/** The exponential. */
export const exp = (context: Context, x: BigFloat): E.Either<LimitExceeded, BigFloat> => {
  if (x.digits === 0) return E.right(one)
  if (top(x) > 16) return E.left(outOfRange())
  if (top(x) < negligibleBelow(context, one)) return E.right(nudge(context, one, x.significand > 0n))
  const tens = toFixed(x, EXPONENT_BITS) / fixedLn10(EXPONENT_BITS)
  const { significand, exponent } = decide(context, 1, (bits) => {
    const wide = bits + EXPONENT_BITS
    const rest = tens === 0n ? toFixed(x, wide) : toFixed(x, wide) - tens * fixedLn10(wide)
    return fixedExp(rest >> BigInt(EXPONENT_BITS), bits)
  })
  return checkRange(make(significand, exponent + Number(tens)))
}

/** The natural logarithm. */
export const ln = (context: Context, x: BigFloat): E.Either<OutOfDomain, BigFloat> => {
  if (x.significand <= 0n) return E.left(outOfDomain('The logarithm', 'a positive number'))
  const tens = x.significand < 3n * powerOfTen(x.digits - 1) ? top(x) - 1 : top(x)
  const scaled = { ...x, exponent: x.exponent - tens }
  if (tens !== 0)
    return E.right(
      decide(context, 0, (bits) => {
        const whole = (BigInt(tens) * fixedLn10(bits + EXPONENT_BITS)) >> BigInt(EXPONENT_BITS)
        return whole + fixedLn(toFixed(scaled, bits), bits)
      }),
    )
  const excess = sub({ digits: x.digits + 1, rounding: 'down' }, x, one)
  if (excess.digits === 0) return E.right(zero)
  if (2 * top(excess) < negligibleBelow(context, excess)) return E.right(nudge(context, excess, false))
  return E.right(decide(context, -top(excess), (bits) => fixedLn(toFixed(x, bits), bits)))
}

/** sin(x + quarters · π/2). */
const turnedSine = (context: Context, x: BigFloat, quarters: 0n | 1n): E.Either<LimitExceeded, BigFloat> => {
  if (top(x) > MAX_FUNCTION_DIGITS)
    return E.left(limitExceeded('The number of digits before the point of an angle', MAX_FUNCTION_DIGITS))
  const extra = bitsFor(top(x)) + 4
  return E.right(
    decide(context, quarters === 0n ? -top(x) : 0, (bits) => {
      const angle = toFixed(x, bits + extra)
      const quarter = top(x) > 0 ? fixedPi(bits + extra - 1) : 0n
      const turns = top(x) > 0 ? angle / quarter : 0n
      const [sine, cosine] = fixedSinCos((angle - turns * quarter) >> BigInt(extra), bits)
      return [sine, cosine, -sine, -cosine][Number((turns + quarters) & 3n)]
    }),
  )
}

/** The sine. */
export const sin = (context: Context, x: BigFloat): E.Either<LimitExceeded, BigFloat> => {
  if (x.digits === 0) return E.right(zero)
  return isTiny(context, x) ? checkRange(nudge(context, x, x.significand < 0n)) : turnedSine(context, x, 0n)
}

/** The cosine. */
export const cos = (context: Context, x: BigFloat): E.Either<LimitExceeded, BigFloat> => {
  if (x.digits === 0) return E.right(one)
  return 2 * top(x) < negligibleBelow(context, one)
    ? E.right(nudge(context, one, false))
    : turnedSine(context, x, 1n)
}

/** The arctangent. */
export const atan = (context: Context, x: BigFloat): BigFloat => {
  if (x.digits === 0) return zero
  if (isTiny(context, x)) return nudge(context, x, x.significand < 0n)
  if (compare(abs(x), one) <= 0) return decide(context, -top(x), (bits) => fixedAtan(toFixed(x, bits), bits))
  return decide(context, 0, (bits) => {
    const inverse = bitsFor(top(x) - 1) > bits + 1 ? 0n : (1n << BigInt(2 * bits)) / toFixed(abs(x), bits)
    const angle = fixedPi(bits - 1) - fixedAtan(inverse, bits)
    return x.significand < 0n ? -angle : angle
  })
}
