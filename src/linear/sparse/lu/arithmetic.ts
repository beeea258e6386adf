import * as O from '#fp/Option'
import { hasPivotSize, isCommutative, isDivisionRing } from '../../../algebra/abilities'
import { builtinOf } from '../../../algebra/builtin'
import type { Ring } from '../../../algebra/Ring'
import { chooserOf, type Solvable, zeroTest } from '../../elimination/pivoting'
import type { Rows } from '../storage'

/** The inner loops of sparse elimination. `x` is a dense row. */
export interface Arithmetic<A> {
  readonly zero: A
  /** A row of zeros. */
  readonly allocate: (length: number) => A[]
  /** A longer copy. */
  readonly extend: (values: A[], length: number) => A[]
  /** Subtracts `factor` times row k from x. */
  readonly scatter: (x: A[], factor: A, rows: Rows<A>, k: number) => void
  /** `from` minus the product of row k and x. */
  readonly gather: (from: A, rows: Rows<A>, k: number, x: A[]) => A
  /** pivot⁻¹·value. */
  readonly divide: (value: A, pivot: A) => A
  /** The pivot column: `wanted` if it has `threshold` times the size of the best, and −1 if none can serve. */
  readonly choose: (x: A[], columns: Int32Array, count: number, wanted: number, threshold: number) => number
}

const unboxed = (length: number): number[] => new Float64Array(length) as unknown as number[]

const floats: Arithmetic<number> = {
  zero: 0,
  allocate: unboxed,
  extend: (values, length) => {
    const longer = new Float64Array(length)
    longer.set(values)
    return longer as unknown as number[]
  },
  scatter: (x, factor, { starts, indices, values }, k) => {
    const end = starts[k + 1]
    let p = starts[k]
    // Nearly all the time goes here, and the engine checks each array once a round.
    for (; p + 3 < end; p += 4) {
      x[indices[p]] -= factor * values[p]
      x[indices[p + 1]] -= factor * values[p + 1]
      x[indices[p + 2]] -= factor * values[p + 2]
      x[indices[p + 3]] -= factor * values[p + 3]
    }
    for (; p < end; p++) x[indices[p]] -= factor * values[p]
  },
  gather: (from, { starts, indices, values }, k, x) => {
    for (let p = starts[k], end = starts[k + 1]; p < end; p++) from -= values[p] * x[indices[p]]
    return from
  },
  divide: (value, pivot) => value / pivot,
  choose: (x, columns, count, wanted, threshold) => {
    let best = -1
    let largest = 0
    for (let k = 0; k < count; k++)
      if (Math.abs(x[columns[k]]) > largest) largest = Math.abs(x[(best = columns[k])])
    return x[wanted] !== 0 && Math.abs(x[wanted]) >= threshold * largest ? wanted : best
  },
}

const generic = <A>(R: Solvable<A>): Arithmetic<A> => {
  const ring: Ring<A> = R
  const { sub, mul } = R
  const isZero = zeroTest(R)
  const chooseBest = chooserOf(R, R.exact ? 'first' : 'largest')
  const size = !R.exact && hasPivotSize(ring) ? ring.log2Abs : (): number => 0
  return {
    zero: R.zero,
    allocate: (length) => new Array<A>(length).fill(R.zero),
    extend: (values, length) => values.concat(new Array<A>(length - values.length).fill(R.zero)),
    scatter: (x, factor, { starts, indices, values }, k) => {
      if (isZero(factor)) return
      for (let p = starts[k]; p < starts[k + 1]; p++)
        x[indices[p]] = sub(x[indices[p]], mul(factor, values[p]))
    },
    gather: (from, { starts, indices, values }, k, x) => {
      for (let p = starts[k]; p < starts[k + 1]; p++) from = sub(from, mul(values[p], x[indices[p]]))
      return from
    },
    divide:
      isDivisionRing(ring) && isCommutative(R)
        ? ring.div
        : (value, pivot) => mul((R.tryInverse(pivot) as O.Some<A>).value, value),
    choose: (x, columns, count, wanted, threshold) => {
      const best = chooseBest(Array.from(columns.subarray(0, count), (j) => x[j]))
      if (best < 0) return -1
      const serves = size(x[wanted]) >= size(x[columns[best]]) + Math.log2(threshold)
      return serves && O.isSome(R.tryInverse(x[wanted])) ? wanted : columns[best]
    },
  }
}

/** Tuned loops for floats, and the dictionary's operations for all else. */
export const arithmeticOf = <A>(R: Solvable<A>): Arithmetic<A> =>
  builtinOf(R)?.kind === 'Float64' ? (floats as unknown as Arithmetic<A>) : generic(R)
