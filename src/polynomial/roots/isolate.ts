// Bisection under Descartes' rule of signs, with Newton steps that close in on a cluster quadratically.
import { abs, bitLength } from '../../number/bits'
import { type Cell, type Integers, subcell } from './dyadic'

interface Node {
  readonly cell: Cell
  /** The polynomial in the coordinate that runs from 0 to 1 across the cell. */
  readonly local: Integers
  /** At least the number of roots inside the cell, and of the same parity. */
  readonly count: number
  /** The bits that a Newton step tries to gain. It is 0 unless the roots stayed together in the last step. */
  readonly speed: bigint
}

const LEAST_SPEED = 2n

const sum = (p: Integers): bigint => p.reduce((a, b) => a + b, 0n)

const translate = (p: Integers, by: bigint): Integers => {
  const q = [...p]
  if (by === 0n) return q
  const isOne = by === 1n
  for (let i = 0; i < q.length - 1; i++)
    for (let j = q.length - 2; j >= i; j--) q[j] += isOne ? q[j + 1] : by * q[j + 1]
  return q
}

const signChanges = (p: Integers): number =>
  p.filter((c) => c !== 0n).filter((c, i, all) => i > 0 && c < 0n !== all[i - 1] < 0n).length

const countInside = (p: Integers): number =>
  signChanges(p) === 0 ? 0 : signChanges(translate([...p].reverse(), 1n))

const zoomIn = (p: Integers, bits: bigint): Integers =>
  p.map((c, i) => c << (bits * BigInt(p.length - 1 - i)))

const zoomOut = (p: Integers, bits: bigint): Integers => p.map((c, i) => c << (bits * BigInt(i)))

const dropTwos = (p: Integers): Integers => {
  const union = p.reduce((a, b) => a | b, 0n)
  const twos = BigInt(bitLength(union & -union) - 1)
  return twos === 0n ? p : p.map((c) => c >> twos)
}

// The counts of the parts of a cell add up to no more than its own, so a part with the whole count has every root.
const newtonStep = ({ cell, local, count, speed }: Node): Node | undefined => {
  const [end, value, slope] =
    abs(local[0]) > abs(sum(local))
      ? [0n, local[0], local[1]]
      : [1n, sum(local), sum(local.map((c, i) => c * BigInt(i)))]
  if (slope === 0n) return undefined
  const steps = 1n << speed
  const guess = end * steps - (BigInt(count) * value * steps) / slope
  const from = guess < 1n ? 0n : guess >= steps ? steps - 2n : guess - 1n
  const part = dropTwos(zoomOut(translate(zoomIn(local, speed), from), 1n))
  if (countInside(part) !== count) return undefined
  return { cell: subcell(cell, from, from + 2n, speed), local: part, count, speed: 2n * speed }
}

// Fujiwara's bound, as a power of two that every root lies strictly below.
const boundInBits = (p: Integers): bigint => {
  const n = p.length - 1
  const lead = bitLength(p[n]) - 1
  const sizes = p.slice(0, n).map((c, i) => Math.ceil((bitLength(c) - lead) / (n - i)))
  return BigInt(1 + Math.max(0, ...sizes))
}

const positiveRoots = (p: Integers): Cell[] => {
  const bound = boundInBits(p)
  const whole = zoomOut(p, bound)
  const found: Cell[] = []
  const pending: Node[] = [
    { cell: { lower: 0n, upper: 1n << bound, bits: 0n }, local: whole, count: countInside(whole), speed: 0n },
  ]
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    const { cell, local, count, speed } = node
    if (count === 0) continue
    if (count === 1 && local[0] !== 0n && sum(local) !== 0n) {
      found.push(cell)
      continue
    }
    const closer = speed > 0n ? newtonStep(node) : undefined
    if (closer !== undefined) {
      pending.push(closer)
      continue
    }
    const left = dropTwos(zoomIn(local, 1n))
    const right = translate(left, 1n)
    if (right[0] === 0n) found.push(subcell(cell, 1n, 1n, 1n))
    const slower = speed > LEAST_SPEED ? speed / 2n : LEAST_SPEED
    for (const [from, half] of [
      [0n, left],
      [1n, right],
    ] as const) {
      const inside = countInside(half)
      const part = subcell(cell, from, from + 1n, 1n)
      pending.push({ cell: part, local: half, count: inside, speed: inside === count ? slower : 0n })
    }
  }
  return found
}

/**
 * A cell for each real root of a square-free polynomial, in rising order. It is either the root itself,
 * or has that root inside and no other root inside or at an end.
 */
export const isolate = (p: Integers): ReadonlyArray<Cell> => {
  const negative = positiveRoots(p.map((c, i) => (i % 2 === 0 ? c : -c)))
  return [
    ...negative.map(({ lower, upper, bits }) => ({ lower: -upper, upper: -lower, bits })),
    ...(p[0] === 0n ? [{ lower: 0n, upper: 0n, bits: 0n }] : []),
    ...positiveRoots(p),
  ].sort((a, b) => (a.lower << b.bits < b.lower << a.bits ? -1 : 1))
}
