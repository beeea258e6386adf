// Scaling by powers of the radix, which changes no digit. A shift is the exponent of such a power.
import * as E from '#fp/Either'
import { type NotFinite, type NotRepresentable, notRepresentable } from '../../algebra/errors'
import { at, type Matrix, tabulate } from '../dense/storage'
import { checkFinite } from '../numerical/finite'
import { radixScale, type RadixScale } from '../numerical/radix'
import type { Real, Scalars } from './scalars'
import { withSpace } from './vectors'

/** A shift for each row or each column. */
export type Shifts = (index: number) => number

/** Leaves every row or column as it is. */
export const unshifted: Shifts = () => 0

/** The place of the leading digit of the largest entry of a finite matrix: 0 for a zero matrix. */
export const leadingExponent = <A, R>(scalars: Scalars<A, R>, a: Matrix<A>): E.Either<NotFinite, number> => {
  const top = withSpace(scalars, (S) => S.largestExponent(a))
  return Number.isNaN(top)
    ? E.as(checkFinite(scalars.field, 'The matrix', a), 0)
    : E.right(top === -Infinity ? 0 : top)
}

const shiftsToOne = (
  count: number,
  length: number,
  exponent: (line: number, k: number) => number,
): Shifts => {
  const shifts = Array.from({ length: count }, (_, line) => {
    let top = -Infinity
    for (let k = 0; k < length; k++) top = Math.max(top, exponent(line, k))
    return Number.isFinite(top) ? -top : 0
  })
  return (line) => shifts[line]
}

/** Brings the largest entry of each column to about one, once the rows are shifted. */
export const columnShifts = <A>(S: RadixScale<A>, a: Matrix<A>, rows: Shifts): Shifts =>
  shiftsToOne(a.columns, a.rows, (j, i) => S.exponentOf(at(a, i, j)) + rows(i))

/** Brings the largest entry of each row to about one, once the columns are shifted. */
export const rowShifts = <A>(S: RadixScale<A>, a: Matrix<A>, columns: Shifts): Shifts =>
  shiftsToOne(a.rows, a.columns, (i, j) => S.exponentOf(at(a, i, j)) + columns(j))

const MEAN_SWEEPS = 4

/** Column shifts that, with some row shifts, bring the non-zero entries to a geometric mean of about one. */
export const meanColumnShifts = <A>(S: RadixScale<A>, a: Matrix<A>): Shifts => {
  const exponents = tabulate(a.rows, a.columns, (i, j) => S.exponentOf(at(a, i, j)))
  const centred = (
    count: number,
    others: number[],
    exponent: (line: number, k: number) => number,
  ): number[] =>
    Array.from({ length: count }, (_, line) => {
      let [sum, terms] = [0, 0]
      for (let k = 0; k < others.length; k++) {
        const e = exponent(line, k)
        if (e === -Infinity) continue
        sum += e + others[k]
        terms++
      }
      return terms === 0 ? 0 : -sum / terms
    })
  let columns = new Array<number>(a.columns).fill(0)
  for (let sweep = 0; sweep < MEAN_SWEEPS; sweep++) {
    const rows = centred(a.rows, columns, (i, j) => at(exponents, i, j))
    columns = centred(a.columns, rows, (j, i) => at(exponents, i, j))
  }
  return (j) => Math.round(columns[j])
}

/** The mean exponent of the non-zero entries, once the rows are shifted and each column is brought to one. */
export const meanExponent = <A>(S: RadixScale<A>, a: Matrix<A>, rows: Shifts): number => {
  const columns = columnShifts(S, a, rows)
  let [sum, terms] = [0, 0]
  for (let i = 0; i < a.rows; i++)
    for (let j = 0; j < a.columns; j++) {
      const e = S.exponentOf(at(a, i, j))
      if (e === -Infinity) continue
      sum += e + rows(i) + columns(j)
      terms++
    }
  return terms === 0 ? 0 : sum / terms
}

/** The matrix with its rows and columns shifted. */
export const shifted = <A>(S: RadixScale<A>, a: Matrix<A>, rows: Shifts, columns: Shifts): Matrix<A> =>
  tabulate(a.rows, a.columns, (i, j) => S.shift(at(a, i, j), rows(i) + columns(j)))

/** D·f(C·b) for a linear f and the shifts C and D. Each column reaches f at about size one. */
export const throughScaled = <A>(
  S: RadixScale<A>,
  b: Matrix<A>,
  before: Shifts,
  f: (scaled: Matrix<A>) => Matrix<A>,
  after: Shifts,
): Matrix<A> => {
  const columns = columnShifts(S, b, before)
  return shifted(S, f(shifted(S, b, before, columns)), after, (j) => -columns(j))
}

/** The values times radix^exponent, unless one overflows; `what` names it in the error. */
export const restored = <R>(
  K: Real<R>,
  what: string,
  values: ReadonlyArray<R>,
  exponent: number,
): E.Either<NotRepresentable, ReadonlyArray<R>> => {
  const { shift } = radixScale(K)
  // Adding zero turns −0 into 0.
  const results = values.map((x) => K.add(shift(x, exponent), K.zero))
  return results.every((x) => K.log2Abs(x) < Infinity)
    ? E.right(results)
    : E.left(notRepresentable(`${what} is too large for the number type.`))
}
