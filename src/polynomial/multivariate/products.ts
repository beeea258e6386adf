// Johnson's method: a heap yields the products of terms in order, so memory follows the size of the result.
import type { Semiring } from '../../algebra/Semiring'
import type { Term, Terms } from './model'
import { compare, type Monomial, times } from './monomial'

interface Row<A> {
  readonly factor: Term<A>
  at: number
  powers: Monomial
}

/** A sum of multiples of one polynomial, which gives up its terms from the largest down. */
export interface Multiples<A> {
  /** Adds `factor` times the polynomial. */
  readonly include: (factor: Term<A>) => void
  /** The largest monomial that is left. */
  readonly peek: () => Monomial | undefined
  /** Removes a monomial, than which none is larger, and gives its coefficient. */
  readonly take: (powers: Monomial) => A
}

/** An empty sum of multiples of `p`. */
export const multiplesOf = <A>(R: Semiring<A>, p: Terms<A>): Multiples<A> => {
  const heap: Row<A>[] = []
  const sink = (row: Row<A>): void => {
    let at = 0
    for (let child = 1; child < heap.length; child = 2 * at + 1) {
      if (child + 1 < heap.length && compare(heap[child + 1].powers, heap[child].powers) > 0) child++
      if (compare(heap[child].powers, row.powers) <= 0) break
      heap[at] = heap[child]
      at = child
    }
    if (heap.length > 0) heap[at] = row
  }
  return {
    include: (factor) => {
      if (p.length === 0) return
      const row: Row<A> = { factor, at: 0, powers: times(factor.powers, p[0].powers) }
      let at = heap.length
      for (; at > 0 && compare(heap[(at - 1) >> 1].powers, row.powers) < 0; at = (at - 1) >> 1)
        heap[at] = heap[(at - 1) >> 1]
      heap[at] = row
    },
    peek: () => (heap.length > 0 ? heap[0].powers : undefined),
    take: (powers) => {
      let sum = R.zero
      for (let first = true; heap.length > 0 && compare(heap[0].powers, powers) === 0; first = false) {
        const row = heap[0]
        const product = R.mul(row.factor.coefficient, p[row.at++].coefficient)
        sum = first ? product : R.add(sum, product)
        if (row.at === p.length) sink(heap.pop() as Row<A>)
        else {
          row.powers = times(row.factor.powers, p[row.at].powers)
          sink(row)
        }
      }
      return sum
    },
  }
}
