import { isDivisionRing } from '../../algebra/abilities'
import { type EuclideanRing, gcd } from '../../algebra/EuclideanRing'
import { isZero, leadOf, map } from './construction'
import { coefficientsOf, type Polynomial } from './model'

/** Divides each coefficient by `k`, which must divide them all. */
export const divideBy = <A>(R: EuclideanRing<A>, p: Polynomial<A>, k: A): Polynomial<A> => {
  if (!isDivisionRing(R)) return map(R)((c: A) => R.div(c, k))(p)
  const inverse = R.inverse(k)
  return map(R)((c: A) => R.mul(c, inverse))(p)
}

/** The constant factor of a polynomial that is not zero; over a field, its leading coefficient. */
export const contentOf = <A>(R: EuclideanRing<A>, p: Polynomial<A>): A => {
  const unit = R.unitPart(leadOf(p))
  if (isDivisionRing(R)) return unit
  const common = coefficientsOf(p).reduce((d, c) => (R.equals(d, R.one) ? d : gcd(R)(d, c)), R.zero)
  return R.mul(unit, common)
}

/** A polynomial over its content; over a field, the monic multiple. Zero stays zero. */
export const primitivePartOf = <A>(R: EuclideanRing<A>, p: Polynomial<A>): Polynomial<A> =>
  isZero(p) ? p : divideBy(R, p, contentOf(R, p))
