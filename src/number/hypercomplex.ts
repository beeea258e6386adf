// What complex numbers and quaternions share: division by way of the conjugate, and sizes.
import * as O from '#fp/Option'
import { hasEnclosure, hasPivotSize, hasRounding } from '../algebra/abilities'
import type { Field } from '../algebra/Field'
import type { PivotSize } from '../algebra/PivotSize'
import type { Rounding } from '../algebra/Rounding'

/** Values `Z` made of several parts in `A`, whose product with their conjugate is their squared length. */
export interface Hypercomplex<Z, A> {
  readonly parts: (z: Z) => ReadonlyArray<A>
  readonly map: (z: Z, f: (part: A) => A) => Z
  readonly mul: (a: Z, b: Z) => Z
  readonly conjugate: (z: Z) => Z
}

/** The measuring abilities that values `Z` take over from a base dictionary `D`. */
export type Measures<D, Z> = D extends { readonly precision: number; readonly log2Abs: unknown }
  ? Rounding<Z>
  : D extends { readonly log2Abs: unknown }
    ? PivotSize<Z>
    : unknown

// A set around zero times itself reaches below zero, although no member's square does.
const square = <A>(F: Field<A>, x: A): A => {
  const product = F.mul(x, x)
  if (!hasEnclosure(F) || O.isSome(F.tryInverse(product))) return product
  return O.getOrElse(() => product)(F.fromBounds({ lower: 0, upper: F.toBounds(product).upper }))
}

/** The sum of the squares of some parts. */
export const sumOfSquares = <A>(F: Field<A>, parts: ReadonlyArray<A>): A =>
  parts.map((part) => square(F, part)).reduce((sum, term) => F.add(sum, term))

const log2Length = (sizes: ReadonlyArray<number>): number => {
  const largest = Math.max(...sizes)
  if (!Number.isFinite(largest)) return largest
  return largest + Math.log2(sizes.reduce((sum, size) => sum + 4 ** (size - largest), 0)) / 2
}

/** The members of `Measures`, where one product or quotient loses up to `lostBits` more than in the base. */
export const getMeasures = <Z, A>(
  F: Field<A>,
  H: Hypercomplex<Z, A>,
  lostBits: number,
): Partial<Rounding<Z>> => {
  if (!hasPivotSize(F)) return {}
  const log2Abs = (z: Z): number => log2Length(H.parts(z).map((part) => F.log2Abs(part)))
  if (!hasRounding(F)) return { log2Abs }
  const { precision, underflow, radix } = F
  return {
    log2Abs,
    precision: precision - lostBits,
    ...(underflow !== undefined && { underflow: underflow + lostBits }),
    ...(radix !== undefined && { radix }),
  }
}

const MODERATE_BITS = 200

/** Division on the right. Where the base rounds, no step leaves its range unless the result does. */
export const getDivision = <Z, A>(
  F: Field<A>,
  H: Hypercomplex<Z, A>,
): { readonly div: (a: Z, b: Z) => Z; readonly isInvertible: (z: Z) => boolean } => {
  const isUnit = (x: A): boolean => O.isSome(F.tryInverse(x))
  const shrink = (z: Z, by: A): Z => H.map(z, (part) => F.div(part, by))
  const plain = (a: Z, b: Z): Z => shrink(H.mul(a, H.conjugate(b)), sumOfSquares(F, H.parts(b)))
  const largestPart = ({ log2Abs }: PivotSize<A>, z: Z): A =>
    H.parts(z).reduce((x, y) => (log2Abs(y) > log2Abs(x) ? y : x))
  if (!hasRounding(F)) {
    // Sets of an extreme size are brought near one by a single number, so that their squares stay in range.
    const toRange = (b: Z): ((z: Z) => Z) => {
      if (!hasEnclosure(F)) return (z) => z
      const size = Math.abs(F.log2Abs(largestPart(F, b)))
      const scale = F.center(largestPart(F, b))
      return (z) => (size > MODERATE_BITS && size < Infinity && isUnit(scale) ? shrink(z, scale) : z)
    }
    return {
      div: (a, b) => plain(toRange(b)(a), toRange(b)(b)),
      isInvertible: (z) => isUnit(sumOfSquares(F, H.parts(toRange(z)(z)))),
    }
  }

  const { log2Abs, underflow = -1074 } = F

  const isModerate = (x: A): boolean => Math.abs(log2Abs(x)) < -underflow / 5
  const div = (a: Z, b: Z): Z => {
    const top = largestPart(F, a)
    const bottom = largestPart(F, b)
    if (isModerate(top) && isModerate(bottom)) return plain(a, b)
    if (!isUnit(top)) return shrink(plain(a, shrink(b, bottom)), bottom)
    const scaled = plain(shrink(a, top), shrink(b, bottom))
    const ratio = F.div(top, bottom)
    // The ratio can overflow where the result just fits.
    return H.map(scaled, (x) => (log2Abs(ratio) < Infinity ? F.mul(x, ratio) : F.div(F.mul(x, top), bottom)))
  }
  return { div, isInvertible: (z) => H.parts(z).some(isUnit) }
}
