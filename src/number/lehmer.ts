// Lehmer's method: the first quotients of Euclid's algorithm depend only on the leading bits, so many
// steps can be found on short numbers and applied to the long ones at once.
import { bitLength } from './bits'

/** A run of Euclid's steps, which maps (a, b) to (p·a + q·b, r·a + s·b). */
type Steps = readonly [p: bigint, q: bigint, r: bigint, s: bigint]

/** After `stepsInFloats`, both remainders and their difference are less than this many bits shorter. */
const FLOAT_REACH = 48

/** With more bits than this to remove, recursion wins, as it uses the engine's fast multiplication. */
const RECURSION_BITS = 6000

// Remainders of 52-bit values that stay this large, and this far apart, dwarf the truncation error.
const MARGIN = 2 ** 28

// Two rounds on the leading 104 bits. The entries stay below 2⁴⁸, so their arithmetic is exact.
const stepsInFloats = (a: bigint, b: bigint, bits: number): Steps | undefined => {
  const dropped = BigInt(bits - 104)
  const topA = a >> dropped
  const topB = b >> dropped
  let x = Number(topA >> 52n)
  let y = Number(topB >> 52n)
  let p = 1
  let q = 0
  let r = 0
  let s = 1
  for (let round = 0; round < 2; round++) {
    while (y >= MARGIN) {
      const quotient = Math.floor(x / y)
      const rest = x - quotient * y
      if (rest < MARGIN || y - rest < MARGIN) break
      const nextR = p - quotient * r
      const nextS = q - quotient * s
      x = y
      y = rest
      p = r
      q = s
      r = nextR
      s = nextS
    }
    if (q === 0) return undefined
    if (round === 1) break
    const lowA = Number(BigInt.asUintN(52, topA)) / 2 ** 52
    const lowB = Number(BigInt.asUintN(52, topB)) / 2 ** 52
    const scale = 1 << Math.max(0, Math.clz32(x / 2 ** 27) - 9)
    x = Math.floor((x + (p * lowA + q * lowB)) * scale)
    y = Math.floor((y + (r * lowA + s * lowB)) * scale)
  }
  return [BigInt(p), BigInt(q), BigInt(r), BigInt(s)]
}

// Halves the leading `2·reach` bits, which shortens the whole by less than `reach` bits.
const stepsByRecursion = (a: bigint, b: bigint, bits: number, reach: number): Steps | undefined => {
  const dropped = BigInt(bits - 2 * reach)
  const pairs = [a >> dropped, b >> dropped, 1n, 0n, 0n, 1n]
  descend(pairs, reach + 2)
  return pairs[4] === 0n ? undefined : [pairs[2], pairs[4], pairs[3], pairs[5]]
}

const applySteps = (pairs: Array<bigint>, [p, q, r, s]: Steps): void => {
  for (let i = 0; i < pairs.length; i += 2) {
    const first = pairs[i]
    const second = pairs[i + 1]
    pairs[i] = p * first + q * second
    pairs[i + 1] = r * first + s * second
  }
}

/** Takes one of Euclid's steps on every pair, in place. */
export const applyQuotient = (pairs: Array<bigint>, quotient: bigint): void => {
  for (let i = 0; i < pairs.length; i += 2) {
    const next = pairs[i] - quotient * pairs[i + 1]
    pairs[i] = pairs[i + 1]
    pairs[i + 1] = next
  }
}

/**
 * Runs Euclid's algorithm in place on the first pair `a ≥ b ≥ 0` of `[a, b, …cofactors]`; the other pairs
 * take the same steps. It takes no step that brings `b` or `a − b` below `2^floor`, and may stop a
 * word earlier.
 */
export const descend = (pairs: Array<bigint>, floor: number): void => {
  const least = 1n << BigInt(floor)
  let bits = bitLength(pairs[0])
  while (bits - floor >= FLOAT_REACH && pairs[1] >= least) {
    const a = pairs[0]
    const b = pairs[1]
    const recurse = bits - floor > RECURSION_BITS / (pairs.length - 1)
    const reach = recurse ? Math.min(bits - floor, bits >> 2) : FLOAT_REACH
    const steps = recurse ? stepsByRecursion(a, b, bits, reach) : stepsInFloats(a, b, bits)
    if (steps === undefined) {
      const quotient = a / b
      const rest = a - quotient * b
      if (rest < least || b - rest < least) return
      applyQuotient(pairs, quotient)
      bits = bitLength(b)
    } else {
      applySteps(pairs, steps)
      bits += bitLength(pairs[0] >> BigInt(bits - reach)) - reach
    }
  }
}
