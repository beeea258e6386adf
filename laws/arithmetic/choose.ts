// The one place that picks an arithmetic for a dictionary.
import type { Eq } from '#fp/Eq'
import { getEq } from '#fp/ReadonlyArray'
import { hasRounding } from '../../src/algebra/abilities'
import type { Ring } from '../../src/algebra/Ring'
import type { Rounding } from '../../src/algebra/Rounding'
import type { Semiring } from '../../src/algebra/Semiring'
import { wholeSize } from '../parts'
import { type Arithmetic, exactArithmetic } from './arithmetic'
import { probeOverflow } from './overflow'
import { meets, overlapArithmetic } from './overlap'
import { type Format, runningError } from './runningError'

/** Lists the scalars that a vector or a matrix is made of. */
export type Coordinates<V, A> = (v: V) => ReadonlyArray<A>

// With fewer bits, a bound is so wide that a broken instance would pass.
const leastPrecision = 7

const unbounded =
  `. The dictionary is not exact, and is held to equality because it has no sub, log2Abs and ` +
  `precision of ${leastPrecision} bits or more to bound its errors with`

/** Whether a dictionary rounds, and says enough about it for a bound that means something. */
export const isBounded = <A>(R: Semiring<A>): R is Ring<A> & Rounding<A> =>
  !R.encloses &&
  hasRounding(R) &&
  'sub' in R &&
  R.precision >= leastPrecision &&
  (R.underflow ?? -Infinity) <= -leastPrecision

const formatOf = <A>(R: Ring<A> & Rounding<A>): Format<A> => {
  let overflow: number | undefined
  const size = wholeSize(R)
  // A derivative is a sum of products, and so rounds more often than the value that `precision` speaks of.
  const lostBits = R.hasNilpotents ? 2 : 0
  return {
    precision: R.precision - lostBits,
    underflow: (R.underflow ?? -Infinity) + lostBits,
    overflow: () => (overflow ??= probeOverflow(R)),
    size,
    distance: (a, b) => size(R.sub(a, b)),
  }
}

/** The arithmetic of a dictionary's own values. */
export const arithmeticOf = <A>(R: Semiring<A>): Arithmetic<A> => {
  if (R.encloses) return overlapArithmetic(meets(R))
  return isBounded(R) ? runningError(formatOf(R)) : exactArithmetic(R, R.exact ? '' : unbounded)
}

/** The size of the largest value; NaN if one of them has no size. */
export const largestSize = <A>(R: Semiring<A> & Rounding<A>, values: ReadonlyArray<A>): number =>
  values.map(wholeSize(R)).reduce((largest, size) => Math.max(largest, size), -Infinity)

/** The arithmetic of vectors or matrices over a dictionary. It measures them by their largest coordinate. */
export const arithmeticOver = <V, A>(
  R: Semiring<A>,
  E: Eq<V>,
  coordinates: Coordinates<V, A>,
): Arithmetic<V> => {
  if (R.encloses) {
    const { equals } = getEq({ equals: meets(R) })
    return overlapArithmetic((u, v) => equals(coordinates(u), coordinates(v)))
  }
  if (!isBounded(R)) return exactArithmetic(E, R.exact ? '' : unbounded)
  return runningError({
    ...formatOf(R),
    size: (v) => largestSize(R, coordinates(v)),
    distance: (u, v) => {
      const [us, vs] = [coordinates(u), coordinates(v)]
      if (us.length !== vs.length)
        throw new Error(`One side has ${us.length} coordinates, the other ${vs.length}`)
      return largestSize(
        R,
        us.map((a, i) => R.sub(a, vs[i])),
      )
    },
  })
}
