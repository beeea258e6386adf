import * as E from '#fp/Either'
import { type NotExact, type OutOfDomain, outOfDomain } from '../../algebra/errors'
import type { EuclideanRing } from '../../algebra/EuclideanRing'
import { repeat } from '../../algebra/repeat'
import type { Ring } from '../../algebra/Ring'
import { sub } from './arithmetic'
import { derivative } from './calculus'
import { degree, isZero } from './construction'
import { contentOf, divideBy } from './content'
import { quotientOf } from './division'
import { checkDomain, gcdOf } from './gcd'
import { coefficientsOf, type Polynomial, wrap } from './model'

/** A polynomial as `constant · ∏ factor^multiplicity`. */
export interface Factorization<A> {
  readonly constant: A
  readonly factors: ReadonlyArray<Factor<A>>
}

/** A factor of positive degree, and how often it divides. */
export interface Factor<A> {
  readonly factor: Polynomial<A>
  readonly multiplicity: number
}

// In a ring that does not state its `order`, a p-th root is sought among the powers up to this one.
const MAX_SOUGHT_POWER = 1024n

const characteristicUpTo = <A>(R: Ring<A>, limit: number): number | undefined => {
  for (let k = 2, sum = R.one; k <= limit; k++) if (R.equals((sum = R.add(sum, R.one)), R.zero)) return k
  return undefined
}

// In a finite field, p-th powers come full circle, and the last before they do is the root.
const pthRoot = <A>(R: Ring<A>, p: bigint, c: A): A | undefined => {
  const limit = 'order' in R && typeof R.order === 'bigint' ? R.order : p * MAX_SOUGHT_POWER
  for (let root = c, exponent = p; exponent <= limit; exponent *= p) {
    const next = repeat(R.mul, R.one, root, p)
    if (R.equals(next, c)) return root
    root = next
  }
  return undefined
}

// Yun's algorithm, which needs every multiplicity to be below the characteristic.
const byDerivatives = <A>(R: EuclideanRing<A>, f: Polynomial<A>): Factor<A>[] => {
  const factors: Factor<A>[] = []
  let [rest, slope] = [f, derivative(R)(f)]
  for (let multiplicity = 0; degree(rest) > 0; multiplicity++) {
    const factor = gcdOf(R, rest, slope)
    if (multiplicity > 0 && degree(factor) > 0) factors.push({ factor, multiplicity })
    rest = quotientOf(R, rest, factor)
    slope = sub(R)(quotientOf(R, slope, factor), derivative(R)(rest))
  }
  return factors
}

// Musser's algorithm peels off each multiplicity that p does not divide, and leaves a p-th power.
const inCharacteristic = <A>(R: EuclideanRing<A>, p: number, f: Polynomial<A>): Factor<A>[] | undefined => {
  const factors: Factor<A>[] = []
  let repeated = gcdOf(R, f, derivative(R)(f))
  let distinct = quotientOf(R, f, repeated)
  for (let multiplicity = 1; degree(distinct) > 0; multiplicity++) {
    const remaining = gcdOf(R, distinct, repeated)
    if (degree(remaining) < degree(distinct))
      factors.push({ factor: quotientOf(R, distinct, remaining), multiplicity })
    repeated = quotientOf(R, repeated, remaining)
    distinct = remaining
  }
  if (degree(repeated) === 0) return factors
  const root: A[] = []
  for (let i = 0; i <= degree(repeated); i += p) {
    const c = pthRoot(R, BigInt(p), coefficientsOf(repeated)[i])
    if (c === undefined) return undefined
    root.push(c)
  }
  return inCharacteristic(R, p, wrap(root))
    ?.map(({ factor, multiplicity }) => ({ factor, multiplicity: p * multiplicity }))
    .concat(factors)
    .sort((a, b) => a.multiplicity - b.multiplicity)
}

/**
 * Splits a polynomial that is not zero into coprime factors without repeated roots, one for each
 * multiplicity, in rising order. They are monic over a field, and primitive over the integers.
 *
 * @example
 * const Z = Integer.EuclideanRing
 * const of = Polynomial.fromCoefficients(Z)
 * assert.deepStrictEqual(
 *   Polynomial.squareFree(Z)(of([0n, 0n, 3n, 3n])),
 *   E.right({ constant: 3n, factors: [{ factor: of([1n, 1n]), multiplicity: 1 }, { factor: of([0n, 1n]), multiplicity: 2 }] }),
 * )
 */
export const squareFree =
  <A>(R: EuclideanRing<A>) =>
  (f: Polynomial<A>): E.Either<NotExact | OutOfDomain, Factorization<A>> => {
    const operation = 'A square-free decomposition'
    return E.flatMap(checkDomain(R, operation), () => {
      if (isZero(f)) return E.left(outOfDomain(operation, 'a polynomial that is not zero'))
      const constant = contentOf(R, f)
      const primitive = divideBy(R, f, constant)
      const p = characteristicUpTo(R, degree(f))
      const factors = p === undefined ? byDerivatives(R, primitive) : inCharacteristic(R, p, primitive)
      return factors === undefined
        ? E.left(
            outOfDomain(
              operation,
              `coefficients from a finite field in characteristic ${p}, with its \`order\` stated`,
            ),
          )
        : E.right({ constant, factors })
    })
  }
