// Van Hoeij's recombination. The map g ↦ f·g′/g turns products into sums, and gives small coefficients
// for a true factor. So the 0–1 vectors that pick out true factors are short vectors of a lattice.
import { bitLength } from '../../number/bits'
import { nearestInteger } from '../../number/fraction'
import { divisorFrom, sumOfSizes } from './candidates'
import type { Lifted } from './hensel'
import { type Budget, keepShort } from './lattice'
import { balance, divideModulo, type Integers, multiplyModulo } from './residues'

const logarithmicDerivative = (f: Integers, g: Integers, modulus: bigint): Integers =>
  multiplyModulo(
    divideModulo(f, g, modulus)[0],
    g.slice(1).map((c, i) => c * BigInt(i + 1)),
    modulus,
  )

// Lifted factors on which all rows agree belong to one true factor. So a class that divides f is irreducible.
const factorsFromRows = (
  f: Integers,
  { factors, modulus }: Lifted,
  rows: ReadonlyArray<Integers>,
): Integers[] | undefined => {
  const classes = new Map<string, Integers[]>()
  factors.forEach((g, i) => {
    const column = rows.map((row) => row[i]).join()
    classes.set(column, [...(classes.get(column) ?? []), g])
  })
  if (classes.size > rows.length) return undefined
  const found: Integers[] = []
  let rest = f
  for (const parts of classes.values()) {
    const division = divisorFrom(rest, parts, modulus)
    if (division === undefined) return undefined
    found.push(division.divisor)
    rest = division.quotient
  }
  return found
}

/**
 * The irreducible factors of `f`, from lifted factors precise enough to recover any of them. Gives
 * nothing if the budget runs out, or if it takes more than `bits` bits of each coefficient.
 */
export const solveKnapsack = (
  f: Integers,
  lifted: Lifted,
  bits: number,
  budget: Budget,
): Integers[] | undefined => {
  const { factors, modulus } = lifted
  const count = factors.length
  // f·g′/g is a sum of at most n quotients f/(x − root), whose coefficients are at most Σ|fᵢ|.
  const spare = bitLength(modulus) - 1 - bitLength(BigInt(f.length) * sumOfSizes(f))
  const scale = 1n << BigInt(Math.max(0, Math.min(bits, spare)))
  // Scaled, a true factor's coefficient is at most 1, and each rounding adds at most a half.
  const weight = BigInt(1 + Math.ceil(count / 2))
  const derivatives = factors.map((g) => logarithmicDerivative(f, g, modulus))
  const rows = factors.map((_, i) => factors.map((_, j) => (i === j ? 1n : 0n) * weight))
  const n = f.length - 1
  for (let step = 0; step < n; step++) {
    const position = step % 2 === 0 ? n - 1 - step / 2 : (step - 1) / 2
    const data = derivatives.map((d) => nearestInteger(d[position] * scale, modulus))
    const column = rows.map((row) =>
      balance(data.reduce((sum, c, i) => sum + c * row[i], 0n) / weight, scale),
    )
    // A column that is already small in every row would only loosen the bound.
    if (column.every((c) => c * c <= weight ** 4n)) continue
    rows.forEach((row, i) => row.push(column[i]))
    rows.unshift([...Array<bigint>(rows[0].length - 1).fill(0n), scale])
    if (!keepShort(rows, weight * weight * BigInt(rows[0].length), budget)) return undefined
    const found = factorsFromRows(f, lifted, rows)
    if (found !== undefined) return found
  }
  return undefined
}
