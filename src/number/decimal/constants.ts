// Constants in binary fixed point: `n` stands for n / 2^bits. Each errs by less than 2 units.

const GUARD = 16

/** Terms `from` to `to − 1` of Σ 1 / ((2k + 1)·qᵏ) sum to `total / (odds · power)`, times q^(1 − from). */
const split = (q: bigint, from: number, to: number): { total: bigint; odds: bigint; power: bigint } => {
  if (to - from === 1) return { total: 1n, odds: BigInt(2 * from + 1), power: q }
  const middle = (from + to) >> 1
  const [a, b] = [split(q, from, middle), split(q, middle, to)]
  return {
    total: a.total * b.odds * b.power + b.total * a.odds,
    odds: a.odds * b.odds,
    power: a.power * b.power,
  }
}

/** A sum of multiples of atanh(1/n), or of atan(1/n) if `sign` is −1, kept at the most bits yet asked for. */
const constant = (sign: bigint, terms: ReadonlyArray<readonly [multiple: bigint, n: bigint]>) => {
  let known = 0
  let value = 0n
  return (bits: number): bigint => {
    if (bits + GUARD > known) {
      const wanted = bits + GUARD
      value = terms.reduce((sum, [multiple, n]) => {
        const q = sign * n * n
        const { total, odds, power } = split(q, 0, Math.ceil(wanted / (2 * Math.log2(Number(n)))) + 1)
        return sum + ((multiple * q * total) << BigInt(wanted)) / (n * odds * power)
      }, 0n)
      known = wanted
    }
    return value >> BigInt(known - bits)
  }
}

/** π, by Gauss's formula. */
export const fixedPi: (bits: number) => bigint = /* @__PURE__ */ constant(-1n, [
  [48n, 18n],
  [32n, 57n],
  [-20n, 239n],
])

/** ln 10. */
export const fixedLn10: (bits: number) => bigint = /* @__PURE__ */ constant(1n, [
  [46n, 31n],
  [34n, 49n],
  [20n, 161n],
])
