import * as E from '#fp/Either'
import { limitExceeded, outOfDomain, type Tagged } from '../algebra/errors'
import { bitLength } from '../number/bits'
import type { Complex } from '../number/cartesian'
import type { Rational as Fraction } from '../number/fraction'
import { EuclideanRing as Z } from '../number/Integer'
import { type Cell, type Integers, valueAt } from '../polynomial/roots/dyadic'
import { squareFreeFactors } from '../polynomial/roots/factors'
import { isolate } from '../polynomial/roots/isolate'
import type * as Model from '../polynomial/roots/model'
import { coefficientsOf } from '../polynomial/univariate/model'
import { complex } from './compound'
import { Integer, Rational } from './exact'
import { Float64, type FloatJson } from './float'
import { count, primitive, struct } from './json'
import { polynomial, type PolynomialJson } from './polynomials'
import { type Codec, refine } from './schema'

// Two roots can agree in about degree × bits places, and telling them apart takes numbers degree times as long.
const MAX_FACTOR_SIZE = 2 ** 17
const MAX_VALUE_BITS = 2 ** 20

const isPowerOfTwo = (n: bigint): boolean => n > 0n && (n & (n - 1n)) === 0n

// Narrowing meets a dyadic root exactly, as `toNumber` needs, only if the width is a power of two.
const cellOf = (lower: Fraction, upper: Fraction): Cell | undefined => {
  if (!isPowerOfTwo(lower.denominator) || !isPowerOfTwo(upper.denominator)) return undefined
  const bits = BigInt(Math.max(bitLength(lower.denominator), bitLength(upper.denominator)) - 1)
  const [from, to] = [lower, upper].map((x) => (x.numerator << bits) / x.denominator)
  return from === to || isPowerOfTwo(to - from) ? { lower: from, upper: to, bits } : undefined
}

const isolatesOneRoot = (p: Integers, cell: Cell): boolean => {
  if (cell.lower === cell.upper) return valueAt(p, cell.lower, cell.bits) === 0n
  const changesSign = ({ lower, upper, bits }: Cell): boolean =>
    valueAt(p, lower, bits) * valueAt(p, upper, bits) < 0n
  const hasRootInCell = (other: Cell): boolean => {
    const [a, b] = [cell.lower << other.bits, cell.upper << other.bits]
    const [c, d] = [other.lower << cell.bits, other.upper << cell.bits]
    if (c === d) return a < c && c < b
    const shared = { lower: a > c ? a : c, upper: b < d ? b : d, bits: cell.bits + other.bits }
    return shared.lower < shared.upper && changesSign(shared)
  }
  return changesSign(cell) && isolate(p).filter(hasRootInCell).length === 1
}

const checkRoot = (root: Omit<Model.RealRoot, '_brand'>): E.Either<Tagged<string>, Model.RealRoot> => {
  const needs = (what: string): E.Either<Tagged<string>, never> => E.left(outOfDomain('A real root', what))
  const p = coefficientsOf(root.factor)
  const degree = p.length - 1
  const bitsIn = (all: Integers): number => all.reduce((most, n) => Math.max(most, bitLength(n)), 0)
  if (degree < 1) return needs('a factor of degree 1 or more')
  if (degree ** 2 * bitsIn(p) > MAX_FACTOR_SIZE)
    return E.left(
      limitExceeded("The factor's degree squared times the bits of its coefficients", MAX_FACTOR_SIZE),
    )
  if (degree * bitsIn([root.lower, root.upper].flatMap((x) => [x.numerator, x.denominator])) > MAX_VALUE_BITS)
    return E.left(limitExceeded("The factor's degree times the bits of the bounds", MAX_VALUE_BITS))
  const cell = cellOf(root.lower, root.upper)
  if (cell === undefined) return needs('bounds over powers of two, which are equal or rise by a power of two')
  if (squareFreeFactors(Z, p).some(({ multiplicity }) => multiplicity > 1))
    return needs('a square-free factor')
  return isolatesOneRoot(p, cell)
    ? E.right(root as Model.RealRoot)
    : needs('bounds that isolate one root of its factor')
}

const multiplicity: Codec<number, number> = /* @__PURE__ */ primitive(
  'Multiplicity',
  'a whole number, 1 or more',
  (value) => count.is(value) && value > 0,
)

/** A real root as `{ lower, upper, multiplicity, factor }`. Decoding proves that the bounds isolate one root of the factor. */
export const RealRoot: Codec<
  Model.RealRoot,
  {
    readonly lower: string
    readonly upper: string
    readonly multiplicity: number
    readonly factor: PolynomialJson<string>
  }
> = /* @__PURE__ */ (() =>
  refine(checkRoot)(
    struct('RealRoot', { lower: Rational, upper: Rational, multiplicity, factor: polynomial(Z)(Integer) }),
  ))()

/** A complex root as `{ value, radius, multiplicity }`. It does not hold its polynomial, so the radius is taken on trust. */
export const ComplexRoot: Codec<
  Model.ComplexRoot,
  { readonly value: Complex<FloatJson>; readonly radius: FloatJson; readonly multiplicity: number }
> = /* @__PURE__ */ (() => {
  const check = (r: number): E.Either<Tagged<string>, number> =>
    r >= 0 ? E.right(r) : E.left(outOfDomain('A complex root', 'a radius of 0 or more'))
  return struct('ComplexRoot', { value: complex(Float64), radius: refine(check)(Float64), multiplicity })
})()
