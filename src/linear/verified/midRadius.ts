// Float matrices with error bounds. The kernels round to nearest, so each bound is raised afterwards.
import type { Bounds } from '../../algebra/Enclosure'
import { nextDown, nextUp } from '../../number/interval/bounds'
import { entriesOf, type Matrix, wrap } from '../dense/storage'
import { multiplyFloats } from '../numerical/floats'

/** The matrices within `radius` of `middle`, entry by entry. */
export interface MidRadius {
  readonly middle: Matrix<number>
  readonly radius: Matrix<number>
}

/** Bounds the relative error of a sum of `n` products, in any order, with room for eight more roundings. */
export const gamma = (n: number): number => (n + 8) * 2 ** -52

/** Bounds what underflow can take from such a sum. */
export const underflowLoss = (n: number): number => 8 * (n + 1) * Number.MIN_VALUE

/** A matrix shaped like `a`, from a function of the row-major position. */
export const floatsLike = <A>(a: Matrix<A>, entry: (k: number) => number): Matrix<number> => {
  const entries = new Float64Array(a.rows * a.columns)
  for (let k = 0; k < entries.length; k++) entries[k] = entry(k)
  return wrap(a.rows, a.columns, entries)
}

/** |A|. */
export const absolute = (a: Matrix<number>): Matrix<number> => {
  const entries = entriesOf(a)
  return floatsLike(a, (k) => Math.abs(entries[k]))
}

/** An upper bound on C + A·B, for matrices without negative entries. */
export const boundProductSum = (c: Matrix<number>, a: Matrix<number>, b: Matrix<number>): Matrix<number> => {
  const [addend, product] = [entriesOf(c), entriesOf(multiplyFloats(a, b))]
  const [raise, loss] = [1 + gamma(a.columns), underflowLoss(a.columns)]
  return floatsLike(c, (k) => (addend[k] + product[k]) * raise + loss)
}

/** An upper bound on factor·|A| + B, for a matrix B without negative entries. */
export const boundScaledSum = (factor: number, a: Matrix<number>, b: Matrix<number>): Matrix<number> => {
  const [x, y] = [entriesOf(a), entriesOf(b)]
  const raise = 1 + gamma(0)
  // Exact zeros stay zero, since subnormal operands slow the kernels down.
  return floatsLike(a, (k) =>
    x[k] === 0 ? y[k] : (factor * Math.abs(x[k]) + y[k]) * raise + Number.MIN_VALUE,
  )
}

/** Encloses a matrix of ranges. */
export const fromBounds = (a: Matrix<Bounds>): MidRadius => {
  const bounds = entriesOf(a)
  const [middle, radius] = [new Float64Array(bounds.length), new Float64Array(bounds.length)]
  for (let k = 0; k < bounds.length; k++) {
    const { lower, upper } = bounds[k]
    middle[k] = lower === upper ? lower : lower / 2 + upper / 2
    if (lower !== upper) radius[k] = nextUp(Math.max(middle[k] - lower, upper - middle[k]))
  }
  return { middle: wrap(a.rows, a.columns, middle), radius: wrap(a.rows, a.columns, radius) }
}

/** The range of each entry, or none if one is not finite. */
export const toBounds = ({ middle, radius }: MidRadius): Matrix<Bounds> | undefined => {
  const radii = entriesOf(radius)
  const bounds = Array.from(entriesOf(middle), (x, k) => ({
    lower: nextDown(x - radii[k]),
    upper: nextUp(x + radii[k]),
  }))
  const finite = bounds.every(({ lower, upper }) => Number.isFinite(lower) && Number.isFinite(upper))
  return finite ? wrap(middle.rows, middle.columns, bounds) : undefined
}
