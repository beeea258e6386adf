import * as E from '#fp/Either'
import { type LimitExceeded, limitExceeded } from '../../algebra/errors'
import type { Semiring } from '../../algebra/Semiring'
import { tunedFor } from '../tuned'
import { coefficientsOf, type Polynomial } from './model'
import { supportOf } from './product'

/** The highest degree that a short input may ask for, as an exponent does. */
export const MAX_DEGREE = 1_000_000

// The bits in all coefficients of a power together, where the ring can bound them.
const MAX_POWER_BITS = 2 ** 27
// The terms of a power over any other ring, whose products take nearly quadratic time.
const MAX_POWER_TERMS = 10_000

/** Checks a degree before any work is done. */
export const checkDegree = (degree: number): E.Either<LimitExceeded, number> =>
  degree > MAX_DEGREE ? E.left(limitExceeded('The degree', MAX_DEGREE)) : E.right(degree)

/** Checks the size of a sum of `count` powers of `p`, up to the k-th, before any is computed. */
export const checkPower = <A>(
  R: Semiring<A>,
  p: Polynomial<A>,
  k: number,
  count = 1,
): E.Either<LimitExceeded, unknown> => {
  const a = coefficientsOf(p)
  if (k <= 1 || a.length === 0) return E.right(k)
  return E.flatMap(checkDegree(k * (a.length - 1)), (degree) => {
    const terms = Math.min(degree + 1, count * (k + 1) ** (supportOf(R, a).length - 1))
    const { powerBits } = tunedFor(R)
    if (powerBits !== undefined) {
      return terms * powerBits(a, k) > MAX_POWER_BITS
        ? E.left(limitExceeded('The number of bits in a power', MAX_POWER_BITS))
        : E.right(k)
    }
    if (k > MAX_DEGREE) return E.left(limitExceeded('The exponent', MAX_DEGREE))
    return terms > MAX_POWER_TERMS
      ? E.left(limitExceeded('The number of terms in a power', MAX_POWER_TERMS))
      : E.right(k)
  })
}
