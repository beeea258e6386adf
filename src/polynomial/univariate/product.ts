// Products of coefficient lists, which may end in zeros. A factor from `a` always stands on the left.
import type { Ring } from '../../algebra/Ring'
import type { Semiring } from '../../algebra/Semiring'

const KARATSUBA_TERMS = 16

/** The positions of the coefficients that are not zero. An inexact `equals` may be tolerant, so it is not asked. */
export const supportOf = <A>(R: Semiring<A>, a: ReadonlyArray<A>): number[] => {
  const support: number[] = []
  for (let i = 0; i < a.length; i++)
    if (!(R.exact ? R.equals(a[i], R.zero) : a[i] === R.zero)) support.push(i)
  return support
}

/** Each term by each term, so that an inexact coefficient errs only by the size of its own terms. */
export const schoolbook = <A>(R: Semiring<A>, a: ReadonlyArray<A>, b: ReadonlyArray<A>): A[] => {
  const result = new Array<A>(a.length + b.length - 1).fill(R.zero)
  const right = supportOf(R, b)
  for (const i of supportOf(R, a))
    for (const j of right) result[i + j] = R.add(result[i + j], R.mul(a[i], b[j]))
  return result
}

/** Three half-sized products in place of four: O(n^1.59). */
export const karatsuba = <A>(R: Ring<A>, a: ReadonlyArray<A>, b: ReadonlyArray<A>): A[] => {
  if (Math.min(a.length, b.length) < KARATSUBA_TERMS) return schoolbook(R, a, b)
  const half = Math.ceil(Math.max(a.length, b.length) / 2)
  const [a0, a1, b0, b1] = [a.slice(0, half), a.slice(half), b.slice(0, half), b.slice(half)]
  const result = new Array<A>(a.length + b.length - 1).fill(R.zero)
  const merge = (combine: (x: A, y: A) => A, shift: number, terms: ReadonlyArray<A>): void =>
    terms.forEach((term, i) => (result[shift + i] = combine(result[shift + i], term)))

  const low = karatsuba(R, a0, b0)
  merge(R.add, 0, low)
  if (a1.length === 0) merge(R.add, half, karatsuba(R, a, b1))
  else if (b1.length === 0) merge(R.add, half, karatsuba(R, a1, b))
  else {
    const fold = (lower: A[], upper: A[]): A[] =>
      lower.map((x, i) => (i < upper.length ? R.add(x, upper[i]) : x))
    const high = karatsuba(R, a1, b1)
    merge(R.add, 2 * half, high)
    merge(R.add, half, karatsuba(R, fold(a0, a1), fold(b0, b1)))
    merge(R.sub, half, low)
    merge(R.sub, half, high)
  }
  return result
}
