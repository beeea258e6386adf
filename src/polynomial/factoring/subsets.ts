// Zassenhaus's search for the sets of lifted factors that multiply to a factor over the integers.
import { abs } from '../../number/bits'
import { divisorFrom, sumOfSizes } from './candidates'
import type { Lifted } from './hensel'
import { balance, type Integers } from './residues'

/** Past this many sets of one size, lattice reduction is the quicker way. */
const MAX_SUBSETS = 5000

/** Irreducible factors, and what is left: a polynomial with the positions of its lifted factors. */
export interface Progress {
  readonly found: Integers[]
  readonly rest: Integers
  /** Empty once `found` is complete. */
  readonly open: ReadonlyArray<number>
}

const binomial = (n: number, k: number): number => (k === 0 ? 1 : (binomial(n - 1, k - 1) * n) / k)

function* subsets(items: ReadonlyArray<number>, size: number, from = 0): Generator<number[]> {
  if (size === 0) return yield []
  for (let i = from; i + size <= items.length; i++)
    for (const others of subsets(items, size - 1, i + 1)) yield [items[i], ...others]
}

// Times the leading coefficient of f, a factor's second coefficient is small and its last divides f's.
const passesEarlyTests = (
  f: Integers,
  parts: ReadonlyArray<Integers>,
  modulus: bigint,
  bound: bigint,
): boolean => {
  const leading = f[f.length - 1]
  const second = parts.reduce((sum, g) => sum + g[g.length - 2], 0n)
  if (abs(balance(leading * second, modulus)) > bound) return false
  const last = balance(
    parts.reduce((product, g) => (product * g[0]) % modulus, leading),
    modulus,
  )
  return last === 0n ? f[0] === 0n : (leading * f[0]) % last === 0n
}

/** Tries small sets first. Bit d of `degrees` is clear if no factor can have degree d. */
export const searchSubsets = (f: Integers, { factors, modulus }: Lifted, degrees: bigint): Progress => {
  const bound = BigInt(f.length) * sumOfSizes(f)
  const found: Integers[] = []
  let rest = f
  let open = factors.map((_, i) => i)
  for (let size = 1; 2 * size <= open.length; size++) {
    if (binomial(open.length, size) > MAX_SUBSETS) return { found, rest, open }
    for (const chosen of subsets(open, size)) {
      if (2 * size > open.length) break
      if (!chosen.every((i) => open.includes(i))) continue
      const parts = chosen.map((i) => factors[i])
      const degree = parts.reduce((sum, g) => sum + g.length - 1, 0)
      if (((degrees >> BigInt(degree)) & 1n) === 0n || !passesEarlyTests(rest, parts, modulus, bound))
        continue
      const division = divisorFrom(rest, parts, modulus)
      if (division === undefined) continue
      found.push(division.divisor)
      rest = division.quotient
      open = open.filter((i) => !chosen.includes(i))
    }
  }
  return { found: [...found, rest], rest: [1n], open: [] }
}
