// The method of Char, Geddes and Gonnet: put in a large integer, take the gcd there, and read its digits.
// The point is more than twice the smaller height, so a candidate that divides both is provably the gcd.
import type { EuclideanRing } from '../../algebra/EuclideanRing'
import { abs, bitLength } from '../../number/bits'
import { gcd } from '../../number/gcd'
import { residue } from '../../number/residue'
import { map, tryDivide } from './arithmetic'
import { assign } from './evaluation'
import { collect, degreesOf, isConstant, term, type Term, type Terms } from './model'
import { single, times } from './monomial'

type Integers = EuclideanRing<bigint>

// Polynomials that would pack into longer integers are left to the subresultants.
const MAX_PACKED_BITS = 2 ** 22
const ATTEMPTS = 3

const height = (p: Terms<bigint>): bigint =>
  p.reduce((most, { coefficient }) => (abs(coefficient) > most ? abs(coefficient) : most), 0n)

const content = (p: Terms<bigint>): bigint => p.reduce((g, { coefficient }) => gcd(g, coefficient), 0n)

const primitive = (Z: Integers, p: Terms<bigint>): Terms<bigint> => {
  const divisor = content(p)
  return map(Z, p, (c) => c / divisor)
}

const fromDigits = (Z: Integers, p: Terms<bigint>, variable: string, base: bigint): Terms<bigint> => {
  const digits: Term<bigint>[] = []
  const half = base / 2n
  for (const { coefficient, powers } of p)
    for (let rest = coefficient, k = 0; rest !== 0n; k++) {
      const digit = residue(rest + half, base) - half
      digits.push({ coefficient: digit, powers: times(powers, single(variable, k)) })
      rest = (rest - digit) / base
    }
  return collect(Z, digits)
}

const search = (Z: Integers, first: Terms<bigint>, second: Terms<bigint>): Terms<bigint> | undefined => {
  if (first.length === 0 || second.length === 0) return first.concat(second)
  const shared = content(first.concat(second))
  if (isConstant(first) || isConstant(second)) return term(Z, shared)
  const [a, b] = [primitive(Z, first), primitive(Z, second)]
  const variable = a[0].powers[0][0]
  // The margin leaves room for small factors that the values share by chance.
  let point = 1024n * (height(a) < height(b) ? height(a) : height(b)) + 27n
  for (let attempt = 0; attempt < ATTEMPTS; attempt++, point = 1021n * point + 2n) {
    const at = new Map([[variable, point]])
    const image = search(Z, assign(Z, a, at), assign(Z, b, at))
    if (image === undefined) return undefined
    const candidate = primitive(Z, fromDigits(Z, image, variable, point))
    if (tryDivide(Z, a, candidate) && tryDivide(Z, b, candidate)) return map(Z, candidate, (c) => c * shared)
  }
  return undefined
}

/** The gcd over the integers up to its sign, or nothing if the method does not suit or fails. */
export const heuristicGcd = (Z: Integers, a: Terms<bigint>, b: Terms<bigint>): Terms<bigint> | undefined => {
  const both = a.concat(b)
  const bits = [...degreesOf(both).values()].reduce((n, d) => n * (d + 1), bitLength(height(both)) + 10)
  return bits <= MAX_PACKED_BITS ? search(Z, a, b) : undefined
}
