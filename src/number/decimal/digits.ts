import { log2Abs } from '../bits'

/** The bits in one decimal digit. */
export const BITS_PER_DIGIT = 3.321928094887362

// Short powers are all kept, 4 MB at most; of the long ones, only a few recent ones.
const SHORT = 4096
const LONG_KEPT = 16
const short: Array<bigint | undefined> = []
const long = /* @__PURE__ */ new Map<number, bigint>()

const computePower = (k: number): bigint => {
  const power = long.get(k) ?? (5n ** BigInt(k)) << BigInt(k)
  if (k < SHORT) {
    while (short.length < k) short.push(undefined)
    short[k] = power
  } else {
    if (long.size >= LONG_KEPT && !long.has(k)) long.clear()
    long.set(k, power)
  }
  return power
}

/** 10^k for `k ≥ 0`. */
export const powerOfTen = (k: number): bigint => {
  const power = k < short.length ? short[k] : undefined
  return power === undefined ? computePower(k) : power
}

/** The number of decimal digits in `n ≥ 0`, which is 0 for zero. */
export const countDigits = (n: bigint): number => {
  if (n === 0n) return 0
  const log = log2Abs(n) / BITS_PER_DIGIT
  const nearest = Math.round(log)
  if (Math.abs(log - nearest) > 1e-6) return Math.ceil(log)
  return n >= powerOfTen(nearest) ? nearest + 1 : nearest
}

/** `countDigits` for an `n` that has at most `most` digits, and seldom far fewer. */
export const countDigitsUpTo = (n: bigint, most: number): number => {
  if (n >= powerOfTen(most - 1)) return most
  return most > 1 && n >= powerOfTen(most - 2) ? most - 1 : countDigits(n)
}
