import * as E from '#fp/Either'
import type { Ord } from '#fp/Ord'
import type { Ring } from '../../algebra/Ring'
import { EuclideanRing as Z } from '../../number/Integer'
import { mul } from '../univariate/arithmetic'
import { clearDenominators } from '../univariate/integers'
import { coefficientsOf, type Polynomial, wrap } from '../univariate/model'
import type { Factor } from '../univariate/squareFree'
import { squareFreeFactors } from './factors'
import { type Cell, endsOf, valueAt } from './dyadic'
import { isolate } from './isolate'
import type { RealRoot } from './model'
import { readAll, readReal, type Real, type Unreadable } from './reading'

const vanishesIn =
  ({ lower, upper, bits }: Cell) =>
  ({ factor }: Factor<bigint>): boolean =>
    valueAt(coefficientsOf(factor), lower, bits) * valueAt(coefficientsOf(factor), upper, bits) <= 0n

/**
 * Isolates every real root with proof, in rising order and with its multiplicity. Floats are read as their exact
 * binary values. The degree may be 2,000 at most. `RealRoot` narrows a root, or rounds it to a float.
 *
 * @example
 * const Z = Integer.EuclideanRing
 * const roots = Polynomial.realRoots(Z)(Polynomial.fromCoefficients(Z)([0n, 0n, -2n, 0n, 1n])).right
 * assert.deepStrictEqual(roots.map(RealRoot.toNumber), [-Math.SQRT2, 0, Math.SQRT2])
 * assert.deepStrictEqual(roots.map((root) => root.multiplicity), [1, 2, 1])
 */
export const realRoots =
  <A extends Real>(R: Ring<A> & Ord<A>) =>
  (p: Polynomial<A>): E.Either<Unreadable, ReadonlyArray<RealRoot>> =>
    E.flatMap(readAll(R, p, readReal), (fractions) => {
      const factors = squareFreeFactors(Z, clearDenominators(fractions).numerators)
      const distinct = factors.map(({ factor }) => factor).reduce(mul(Z), wrap([1n]))
      return E.right(
        isolate(coefficientsOf(distinct)).map(
          (cell) => ({ ...endsOf(cell), ...factors.find(vanishesIn(cell)) }) as RealRoot,
        ),
      )
    })
