// Elementary functions in binary fixed point: `n` stands for n / 2^bits. Each errs by less than 2 units.
// A series has fewer than 2²⁶ terms that err by a few units each, and the steps after it magnify that by
// less than 2¹⁰, apart from one bit for each halving. The guard bits absorb it all.
import { bitLength } from '../bits'

const GUARD = 48
const guard = 48n

// Up to here a float is a good enough first guess; above, the guess is the function itself at fewer bits.
const FLOAT_GUESS_BITS = 600

/** The Taylor terms of exp(x / 2^halvings), summed by their index modulo 4, at `width` bits. */
const taylor = (x: bigint, bits: number): { sums: bigint[]; halvings: number; width: bigint } => {
  const halvings = Math.max(Math.ceil(Math.sqrt(bits) / 2) + 1 + bitLength(x) - bits, 0)
  const width = BigInt(bits + halvings + GUARD)
  const small = x << guard
  const sums = [1n << width, 0n, 0n, 0n]
  for (let k = 1, term = small; term !== 0n; term = ((term * small) >> width) / BigInt(++k))
    sums[k & 3] += term
  return { sums, halvings, width }
}

/** exp x for |x| ≤ 3. */
export const fixedExp = (x: bigint, bits: number): bigint => {
  const { sums, halvings, width } = taylor(x, bits)
  let power = sums[0] + sums[1] + sums[2] + sums[3]
  for (let i = 0; i < halvings; i++) power = (power * power) >> width
  return power >> BigInt(halvings + GUARD)
}

/** sin x and cos x for |x| ≤ 3. */
export const fixedSinCos = (x: bigint, bits: number): readonly [sin: bigint, cos: bigint] => {
  const { sums, halvings, width } = taylor(x, bits)
  let [sin, cos] = [sums[1] - sums[3], sums[0] - sums[2]]
  for (let i = 0; i < halvings; i++)
    [sin, cos] = [(sin * cos) >> (width - 1n), ((cos - sin) * (cos + sin)) >> width]
  return [sin >> BigInt(halvings + GUARD), cos >> BigInt(halvings + GUARD)]
}

/** atanh u for a small u, or atan u if `sign` is −1. */
const oddSeries = (sign: bigint, u: bigint, width: bigint): bigint => {
  const ratio = sign * ((u * u) >> width)
  let sum = 0n
  for (let k = 1n, power = u, term = u; term !== 0n; term = power / k) {
    sum += term
    power = (power * ratio) >> width
    k += 2n
  }
  return sum
}

type Fixed = (x: bigint, bits: number) => bigint

/** An inverse function as a guess plus the whole series for the rest, so that only speed rests on the guess. */
const fromGuess = (
  float: (x: number) => number,
  rest: (x: bigint, guess: bigint, bits: number) => bigint,
): Fixed => {
  const solve: Fixed = (x, bits) => {
    const width = bits + GUARD
    const wide = x << guard
    const few = bits > FLOAT_GUESS_BITS ? bits >> 3 : 48
    const short = wide >> BigInt(width - few)
    const rough =
      bits > FLOAT_GUESS_BITS
        ? solve(short, few)
        : BigInt(Math.round(float(Number(short) / 2 ** few) * 2 ** few))
    // A guess that is only noise would cost a long series where zero costs none.
    const guess = bitLength(rough) <= 2 ? 0n : rough << BigInt(width - few)
    return (guess + rest(wide, guess, width)) >> guard
  }
  return solve
}

/** ln x for 0.3 ≤ x ≤ 3. */
export const fixedLn: Fixed = /* @__PURE__ */ fromGuess(Math.log, (x, guess, bits) => {
  const width = BigInt(bits)
  const power = fixedExp(guess, bits)
  return 2n * oddSeries(1n, ((x - power) << width) / (x + power), width)
})

/** atan x for |x| ≤ 1. */
export const fixedAtan: Fixed = /* @__PURE__ */ fromGuess(Math.atan, (x, guess, bits) => {
  const width = BigInt(bits)
  const [sin, cos] = fixedSinCos(guess, bits)
  return oddSeries(-1n, (x * cos - (sin << width)) / (cos + ((x * sin) >> width)), width)
})
