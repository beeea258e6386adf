// Compensated sums: what each addition rounds away is kept beside the total.
import type { Field } from '../../algebra/Field'
import { productError } from '../../number/productError'
import { isFloat } from '../../quantity/core/exact'

/** The number `high + low`. Over an exact type `low` is zero. */
export interface Sum<A> {
  readonly high: A
  readonly low: A
}

/** A sum of one term. */
export const term = <A>(F: Field<A>, x: A): Sum<A> => ({ high: x, low: F.zero })

// Dekker's method overflows before the product does; the error is then left out.
const errorOf = (a: number, b: number, product: number): number => {
  const error = productError(a, b, product)
  return Number.isFinite(error) ? error : 0
}

/** A product as a sum, exactly in floats. */
export const product = <A>(F: Field<A>, a: A, b: A): Sum<A> => {
  const high = F.mul(a, b)
  return { high, low: isFloat(F) ? (errorOf(a as number, b as number, high as number) as A) : F.zero }
}

/** Adds by Knuth's two-sum. */
export const plus = <A>(F: Field<A>, a: Sum<A>, b: Sum<A>): Sum<A> => {
  const high = F.add(a.high, b.high)
  if (F.exact) return term(F, high)
  const fromB = F.sub(high, a.high)
  const lost = F.add(F.sub(a.high, F.sub(high, fromB)), F.sub(b.high, fromB))
  return { high, low: F.add(F.add(a.low, b.low), lost) }
}

/** The number that a sum stands for. */
export const valueOf = <A>(F: Field<A>, { high, low }: Sum<A>): A => F.add(high, low)

/** The quotient of two sums. In floats it is corrected by its remainder, so equal values have their own mean. */
export const quotient = <A>(F: Field<A>, a: Sum<A>, b: Sum<A>): A => {
  const divisor = valueOf(F, b)
  const q = F.div(valueOf(F, a), divisor)
  if (!isFloat(F)) return q
  const back = product(F, q, b.high)
  const remainder = F.sub(F.add(F.sub(F.sub(a.high, back.high), back.low), a.low), F.mul(q, b.low))
  return F.add(q, F.div(remainder, divisor))
}
