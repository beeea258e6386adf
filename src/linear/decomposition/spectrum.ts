import { conjugateTranspose } from '../dense/entrywise'
import { product } from '../dense/product'
import { at, type Matrix, tabulate } from '../dense/storage'
import type { Real, Scalars } from './scalars'
import { throughScaled, unshifted } from './scaling'

/** How many of the values, largest first, exceed a share of the first that is given by its log₂. */
export const countAbove = <R>(K: Real<R>, values: ReadonlyArray<R>, log2Share: number): number =>
  values.filter((x) => K.log2Abs(x) > K.log2Abs(values[0]) + log2Share).length

/** V·diag(values)⁻¹·Uᴴ·B, for values that are not zero. Columns of U and V that have no value are left out. */
export const solveBySpectrum = <A, R>(
  S: Scalars<A, R>,
  u: Matrix<A>,
  values: ReadonlyArray<R>,
  v: Matrix<A>,
  b: Matrix<A>,
): Matrix<A> => {
  const { field: F } = S
  const exponent = values.length === 0 ? 0 : S.exponentOf(S.fromReal(values[0]))
  const divisors = values.map((x) => S.shift(S.fromReal(x), -exponent))
  const solve = (scaled: Matrix<A>): Matrix<A> => {
    const c = product(F, conjugateTranspose(S)(u), scaled)
    return product(
      F,
      v,
      tabulate(v.columns, b.columns, (i, j) =>
        i < divisors.length ? F.div(at(c, i, j), divisors[i]) : F.zero,
      ),
    )
  }
  return throughScaled(S, b, unshifted, solve, () => -exponent)
}
