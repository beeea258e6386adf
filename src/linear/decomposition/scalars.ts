import type { Ord } from '#fp/Ord'
import { hasComplexParts, hasOrder, hasRounding, hasSquareRoot } from '../../algebra/abilities'
import type { ComplexParts } from '../../algebra/ComplexParts'
import type { Field } from '../../algebra/Field'
import type { Rounding } from '../../algebra/Rounding'
import type { Semiring } from '../../algebra/Semiring'
import type { SquareRoot } from '../../algebra/SquareRoot'
import type { Shape } from '../errors'
import { type RadixScale, radixScale } from '../numerical/radix'

/** A field that rounds and takes square roots: a real one with an order, or a complex one with parts in `R`. */
export type Decomposable<A, R = A> = Field<A> & Rounding<A> & SquareRoot<A> & (Ord<A> | ComplexParts<A, R>)

/** The field of lengths, singular values and Hermitian eigenvalues. */
export type Real<R> = Field<R> & Rounding<R> & SquareRoot<R> & Ord<R>

/** Whether a dictionary has all that the decompositions need. */
export const isDecomposable = <A>(F: Semiring<A>): F is Decomposable<A, unknown> =>
  'div' in F &&
  'commutative' in F &&
  hasRounding(F) &&
  hasSquareRoot(F) &&
  (hasComplexParts(F) || hasOrder(F))

/** One view of real and complex entries `A`, with their real numbers `R`. */
export interface Scalars<A, R> extends RadixScale<A> {
  readonly field: Decomposable<A, R>
  readonly real: Real<R>
  readonly conjugate: (a: A) => A
  readonly re: (a: A) => R
  readonly fromReal: (x: R) => A
  readonly abs: (a: A) => R
  /** Whether a real number is so near underflow that it may have lost digits. */
  readonly isTiny: (x: R) => boolean
}

/** |x|. */
export const magnitude = <R>(K: Real<R>, x: R): R => (K.compare(x, K.zero) < 0 ? K.neg(x) : x)

/** The plane rotation with cosine·x + sine·y = radius and cosine·y = sine·x. The radius may be negative. */
export const rotationOf = <R>(K: Real<R>, x: R, y: R): { cosine: R; sine: R; radius: R } => {
  if (K.equals(y, K.zero)) return { cosine: K.one, sine: K.zero, radius: x }
  const steep = K.compare(magnitude(K, x), magnitude(K, y)) < 0
  const ratio = steep ? K.div(x, y) : K.div(y, x)
  const stretch = K.sqrt(K.add(K.one, K.mul(ratio, ratio)))
  const larger = K.div(K.one, stretch)
  const smaller = K.mul(ratio, larger)
  return {
    cosine: steep ? smaller : larger,
    sine: steep ? larger : smaller,
    radius: K.mul(steep ? y : x, stretch),
  }
}

/** √(x² + y²), without overflow or underflow on the way. */
export const hypot = <R>(K: Real<R>, x: R, y: R): R => magnitude(K, rotationOf(K, x, y).radius)

/** 2^−bits, with `bits` rounded down. */
export const twoToMinus = <R>(K: Real<R>, bits: number): R =>
  K.div(K.one, K.fromInteger(1n << BigInt(Math.floor(bits))))

/** log₂ of the share of a matrix's size that rounding errors in a decomposition may reach. */
export const log2Noise = <A>(F: Rounding<A>, { rows, columns }: Shape): number =>
  Math.log2(Math.max(rows, columns, 4)) + 1 - F.precision

const same = <A>(a: A): A => a

const realParts = <R>(real: Real<R>): Omit<Scalars<R, R>, keyof RadixScale<R> | 'field' | 'isTiny'> => ({
  real,
  conjugate: same,
  re: same,
  fromReal: same,
  abs: (x) => magnitude(real, x),
})

type Parts<A, R> = Pick<Scalars<A, R>, keyof ReturnType<typeof realParts>>

const complexParts = <A, R>({ base, fromParts, re, im }: ComplexParts<A, R>): Parts<A, R> => ({
  // A complex field rounds and takes roots only if its base does, and has an order.
  real: base as Real<R>,
  conjugate: (z) => fromParts(re(z), base.neg(im(z))),
  re,
  fromReal: (x) => fromParts(x, base.zero),
  abs: (z) => hypot(base as Real<R>, re(z), im(z)),
})

/** The scalars of a dictionary. */
export const scalarsOf = <A, R>(field: Decomposable<A, R>): Scalars<A, R> => {
  const parts = 'fromParts' in field ? complexParts(field) : (realParts(field) as unknown as Parts<A, R>)
  const { underflow = -Infinity, precision, log2Abs } = parts.real
  return { ...radixScale(field), ...parts, field, isTiny: (x) => log2Abs(x) <= underflow + precision }
}
