import type { Context, RoundingMode } from './context'
import { countDigitsUpTo, powerOfTen } from './digits'
import { type BigFloat, make, top, zero } from './value'

const halves: bigint[] = []

/** Half of 10^k. */
const halfPower = (k: number): bigint => {
  if (k > 256) return powerOfTen(k) >> 1n
  while (halves.length <= k) halves.push(powerOfTen(halves.length) >> 1n)
  return halves[k]
}

/** Rounds the last `count ≥ 1` digits off the magnitude `n > 0`, in one division. */
const dropDigits = (mode: RoundingMode, negative: boolean, n: bigint, count: number): bigint => {
  const unit = powerOfTen(count)
  switch (mode) {
    case 'half-even': {
      const raised = n + halfPower(count)
      const kept = raised / unit
      // A tie leaves a multiple of 2^count, so the low bits rule out most without a product.
      const mayTie = BigInt.asUintN(count < 30 ? count : 30, raised) === 0n
      return mayTie && (kept & 1n) === 1n && kept * unit === raised ? kept - 1n : kept
    }
    case 'half-up':
      return (n + halfPower(count)) / unit
    case 'half-down':
      return (n + halfPower(count) - 1n) / unit
    case '05up': {
      const kept = n / unit
      return kept % 5n === 0n && kept * unit !== n ? kept + 1n : kept
    }
    default:
      return mode === 'up' || mode === (negative ? 'floor' : 'ceiling') ? (n - 1n) / unit + 1n : n / unit
  }
}

/** Rounds `significand · 10^exponent`, whose significand has at most `most` digits and seldom far fewer. */
export const roundParts = (
  context: Context,
  significand: bigint,
  exponent: number,
  most: number,
): BigFloat => {
  if (significand === 0n) return zero
  const negative = significand < 0n
  const n = negative ? -significand : significand
  const length = countDigitsUpTo(n, most)
  const { digits } = context
  if (length <= digits) return { significand, exponent, digits: length }
  let count = length - digits
  let kept = dropDigits(context.rounding, negative, n, count)
  if (kept === powerOfTen(digits)) {
    kept = powerOfTen(digits - 1)
    count++
  }
  return { significand: negative ? -kept : kept, exponent: exponent + count, digits }
}

/** Rounds to the context's significant digits. */
export const round = (context: Context, x: BigFloat): BigFloat =>
  x.digits <= context.digits ? x : roundParts(context, x.significand, x.exponent, x.digits)

/** Rounds to a multiple of `10^exponent`. */
export const roundAt = (mode: RoundingMode, exponent: number, x: BigFloat): BigFloat => {
  if (x.exponent >= exponent || x.significand === 0n) return x
  const negative = x.significand < 0n
  // All values below a tenth of the unit round alike.
  const kept =
    top(x) < exponent
      ? dropDigits(mode, negative, 1n, 2)
      : dropDigits(mode, negative, negative ? -x.significand : x.significand, exponent - x.exponent)
  return make(negative ? -kept : kept, exponent)
}
