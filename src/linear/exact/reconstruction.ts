import { abs } from '../../number/bits'
import { reduceUntil } from '../../number/gcd'

/** Fractions over one positive denominator, not yet in lowest terms. */
export interface Fractions {
  readonly numerators: ReadonlyArray<bigint>
  readonly denominator: bigint
}

/** A modulus pᵏ, with a bound that numerators must keep. Denominators keep 20 bits inside it. */
export interface Lifted {
  readonly modulus: bigint
  readonly bound: bigint
}

/** Any residue has some fraction at the bound; few have one this many bits inside it. */
export const MARGIN_BITS = 20

/** The integer with the given base-p digits, lowest first, by halving: O(M(k) log k). */
export const digitCombiner = (prime: number): ((digit: (k: number) => number, count: number) => bigint) => {
  const powers = [BigInt(prime * prime)]
  return (digit, count) => {
    const parts: bigint[] = []
    // Two digits still fit a double.
    for (let k = 0; k < count; k += 2)
      parts.push(BigInt(digit(k) + (k + 1 < count ? prime * digit(k + 1) : 0)))
    for (let level = 0, length = parts.length; length > 1; level++, length = (length + 1) >> 1) {
      if (level === powers.length) powers.push(powers[level - 1] ** 2n)
      for (let k = 0; k < length; k += 2) {
        parts[k >> 1] = k + 1 < length ? parts[k] + powers[level] * parts[k + 1] : parts[k]
      }
    }
    return parts[0]
  }
}

/**
 * Small fractions congruent to the residues, if there are any. The entries of a solution share nearly
 * all of their denominator, so after the first, most cost one product and no run of Euclid's algorithm.
 */
export const reconstruct = (
  { modulus, bound }: Lifted,
  length: number,
  residue: (i: number) => bigint,
  known: bigint,
): Fractions | undefined => {
  let numerators: bigint[] = []
  let denominator = known
  for (let i = 0; i < length; i++) {
    const scaled = (denominator * residue(i)) % modulus
    const other = scaled < 0n ? scaled + modulus : scaled - modulus
    if (abs(scaled) <= bound) numerators.push(scaled)
    else if (abs(other) <= bound) numerators.push(other)
    else {
      const { remainder, cofactor } = reduceUntil(modulus, scaled < 0n ? other : scaled, bound)
      const factor = abs(cofactor)
      denominator *= factor
      if (denominator > bound >> BigInt(MARGIN_BITS)) return undefined
      numerators = [...numerators.map((x) => x * factor), cofactor < 0n ? -remainder : remainder]
    }
  }
  return numerators.every((x) => abs(x) <= bound) ? { numerators, denominator } : undefined
}
