import { hasPartialInverse, isDivisionRing, isEuclidean } from '../../algebra/abilities'
import type { Ring } from '../../algebra/Ring'
import { supportOf } from './product'

/** A quotient and a remainder as coefficient lists, which may end in zeros. */
export type Divided<A> = readonly [quotient: A[], remainder: A[]]

// Gives c·lead⁻¹, where the ring has it.
const dividerBy = <A>(R: Ring<A>, lead: A): ((c: A) => A | undefined) => {
  if (R.exact && R.equals(lead, R.one)) return (c) => c
  if (hasPartialInverse(R)) {
    const inverse = R.tryInverse(lead)
    if (inverse._tag === 'Some')
      return !R.exact && isDivisionRing(R) ? (c) => R.div(c, lead) : (c) => R.mul(c, inverse.value)
  }
  if (isEuclidean(R) && !isDivisionRing(R)) {
    return (c) => {
      const quotient = R.div(c, lead)
      return R.equals(R.mul(quotient, lead), c) ? quotient : undefined
    }
  }
  if (R.equals(lead, R.one)) return (c) => c
  return R.equals(lead, R.neg(R.one)) ? R.neg : () => undefined
}

/** `a = quotient·b + remainder` for `b` not zero, unless a step cannot divide by its leading coefficient. */
export const longDivision = <A>(
  R: Ring<A>,
  a: ReadonlyArray<A>,
  b: ReadonlyArray<A>,
): Divided<A> | undefined => {
  const degree = b.length - 1
  const divide = dividerBy(R, b[degree])
  const lower = supportOf(R, b.slice(0, degree))
  const rest = a.slice()
  for (let top = a.length - 1; top >= degree; top--) {
    if (R.exact && R.equals(rest[top], R.zero)) continue
    const factor = divide(rest[top])
    if (factor === undefined) return undefined
    rest[top] = factor
    for (const j of lower) rest[top - degree + j] = R.sub(rest[top - degree + j], R.mul(factor, b[j]))
  }
  return [rest.splice(degree), rest]
}
