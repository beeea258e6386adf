import { builtinOf } from '../../algebra/builtin'
import type { Conjugation } from '../../algebra/Conjugation'
import type { Field } from '../../algebra/Field'
import type { Rounding } from '../../algebra/Rounding'
import type { SquareRoot } from '../../algebra/SquareRoot'
import { type RadixScale, radixScale } from '../numerical/radix'

/** A real or complex field that rounds and takes square roots. */
export type Scalars<A> = Field<A> & Rounding<A> & Conjugation<A> & SquareRoot<A>

/** A square matrix that is transformed in place, keeping its eigenvalues. */
export interface Work<A> {
  readonly F: Scalars<A>
  readonly scale: RadixScale<A>
  readonly n: number
  readonly h: A[]
  /** x −= (w·x)·u for `count` vectors x of `h`, which start `stride` apart and have entries `step` apart. */
  readonly update: (w: A[], u: A[], start: number, step: number, count: number, stride: number) => void
}

const updateFloats =
  (h: Float64Array): Work<number>['update'] =>
  (w, u, start, step, count, stride) => {
    const end = start + count * stride
    if (w.length === 3) {
      // prettier-ignore
      const w0 = w[0], w1 = w[1], w2 = w[2], u0 = u[0], u1 = u[1], u2 = u[2]
      for (let at = start; at < end; at += stride) {
        const x = h[at]
        const y = h[at + step]
        const z = h[at + 2 * step]
        const sum = w0 * x + w1 * y + w2 * z
        h[at] = x - sum * u0
        h[at + step] = y - sum * u1
        h[at + 2 * step] = z - sum * u2
      }
      return
    }
    for (let at = start; at < end; at += stride) {
      let sum = 0
      for (let i = 0; i < w.length; i++) sum += w[i] * h[at + i * step]
      for (let i = 0; i < w.length; i++) h[at + i * step] -= sum * u[i]
    }
  }

const updateAny =
  <A>({ zero, add, sub, mul }: Field<A>, h: A[]): Work<A>['update'] =>
  (w, u, start, step, count, stride) => {
    for (let at = start; at < start + count * stride; at += stride) {
      let sum = zero
      for (let i = 0; i < w.length; i++) sum = add(sum, mul(w[i], h[at + i * step]))
      for (let i = 0; i < w.length; i++) h[at + i * step] = sub(h[at + i * step], mul(sum, u[i]))
    }
  }

/** Takes over the row-major entries of an n×n matrix. */
export const workOn = <A>(F: Scalars<A>, n: number, entries: A[]): Work<A> => {
  const shared = { F, scale: radixScale(F), n }
  if (builtinOf(F)?.kind !== 'Float64') return { ...shared, h: entries, update: updateAny(F, entries) }
  const h = new Float64Array(entries as number[])
  return { ...shared, h, update: updateFloats(h) } as unknown as Work<A>
}

// Values within this many digits of one can be multiplied as they are.
const MODERATE = 16

/** The values over a power of the radix that brings the largest to a moderate size, and that power. */
export const nearOne = <A>({ exponentOf, shift }: RadixScale<A>, values: A[]): [A[], number] => {
  let top = -Infinity
  for (let i = 0; i < values.length; i++) top = Math.max(top, exponentOf(values[i]))
  return top === -Infinity || Math.abs(top) <= MODERATE
    ? [values, 0]
    : [values.map((x) => shift(x, -top)), top]
}

const plainLength = <A>(F: Scalars<A>, x: A[], count: number): A => {
  let sum = F.zero
  for (let i = 0; i < count; i++) sum = F.add(sum, F.mul(F.conjugate(x[i]), x[i]))
  return F.sqrt(sum)
}

/** The length of a vector, whatever its scale. */
export const lengthOf = <A>({ F, scale }: Work<A>, x: A[]): A => {
  const [unit, top] = nearOne(scale, x)
  return scale.shift(plainLength(F, unit, unit.length), top)
}

/**
 * Applies the reflection that maps x onto its first axis to the rows from `k` on, and to the same columns.
 * Only the part of the matrix between `low` and `high` is kept up to date.
 */
export const reflect = <A>(work: Work<A>, x: A[], k: number, low: number, high: number): void => {
  const { F, n, update } = work
  const [y] = nearOne(work.scale, x)
  if (y.every((entry, i) => i === 0 || F.equals(entry, F.zero))) return
  // A first entry too small to matter may also be too small to have an accurate direction.
  const first = F.log2Abs(y[0]) < -2 * F.precision ? F.zero : plainLength(F, y, 1)
  const length = plainLength(F, y, y.length)
  const head = F.mul(F.equals(first, F.zero) ? F.one : F.div(y[0], first), F.add(first, length))
  const weight = F.add(F.one, F.div(first, length))
  const v = [F.one]
  const conjugate = [F.one]
  const weighted = [weight]
  const weightedConjugate = [weight]
  for (let i = 1; i < y.length; i++) {
    v.push(F.div(y[i], head))
    conjugate.push(F.conjugate(v[i]))
    weighted.push(F.mul(weight, v[i]))
    weightedConjugate.push(F.conjugate(weighted[i]))
  }
  const left = Math.max(low, k - 1)
  update(weightedConjugate, v, k * n + left, n, high - left + 1, 1)
  update(weighted, conjugate, low * n + k, 1, Math.min(high, k + x.length) - low + 1, n)
}

/** Clears `length − 1` entries of a column, below the one that is next to the diagonal. */
export const clearColumn = <A>(
  work: Work<A>,
  column: number,
  length: number,
  low: number,
  high: number,
): void => {
  const { F, h, n } = work
  const x: A[] = []
  for (let i = 1; i <= length; i++) x.push(h[(column + i) * n + column])
  reflect(work, x, column + 1, low, high)
  for (let i = 2; i <= length; i++) h[(column + i) * n + column] = F.zero
}
