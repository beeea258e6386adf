import type { PivotSize } from '../../src/algebra/PivotSize'
import type { Semiring } from '../../src/algebra/Semiring'

const mostSquarings = 24
const mostDoublings = 64

/** log₂ of the largest finite power of two that a dictionary can compute; +∞ if none is in reach. */
export const probeOverflow = <A>(R: Semiring<A> & PivotSize<A>): number => {
  const isFinite = (a: A): boolean => R.log2Abs(a) < Infinity
  const squares: A[] = []
  for (let power = R.add(R.one, R.one); isFinite(power); power = R.mul(power, power))
    if (squares.unshift(power) > mostSquarings) return Infinity
  const larger = (a: A, b: A): A => (isFinite(b) ? b : a)
  let largest = squares.reduce((a, square) => larger(a, R.mul(a, square)), R.one)
  // Sums go on where a faulty product gives up early, so that the fault does not pass for overflow.
  for (let i = 0; i < mostDoublings; i++) largest = larger(largest, R.add(largest, largest))
  return R.log2Abs(largest)
}
