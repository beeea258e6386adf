// Gaussian integers. Floats are integers over a power of two, so they enter exactly and are rounded on the way out.
import type { Right } from '#fp/Either'
import { abs, bitLength } from '../number/bits'
import type { Complex } from '../number/cartesian'
import { sqrt as floatSqrt } from '../number/complexFloat'
import { reduced } from '../number/fraction'
import { gcd } from '../number/gcd'
import { fromNumber, type Rational, toNumber } from '../number/Rational'

/** A complex number with integer parts. */
export type Gaussian = Complex<bigint>

/** An integer as a Gaussian one. */
export const real = (re: bigint): Gaussian => ({ re, im: 0n })

/** Whether both parts are zero. */
export const isZero = (z: Gaussian): boolean => z.re === 0n && z.im === 0n

/** Whether both parts agree. */
export const equals = (x: Gaussian, y: Gaussian): boolean => x.re === y.re && x.im === y.im

/** The sum. */
export const add = (x: Gaussian, y: Gaussian): Gaussian => ({ re: x.re + y.re, im: x.im + y.im })

/** The difference. */
export const sub = (x: Gaussian, y: Gaussian): Gaussian => ({ re: x.re - y.re, im: x.im - y.im })

/** The product. */
export const mul = (x: Gaussian, y: Gaussian): Gaussian => ({
  re: x.re * y.re - x.im * y.im,
  im: x.re * y.im + x.im * y.re,
})

/** The product with an integer. */
export const times = (k: bigint, z: Gaussian): Gaussian => ({ re: k * z.re, im: k * z.im })

/** The negative. */
export const neg = (z: Gaussian): Gaussian => ({ re: -z.re, im: -z.im })

/** The conjugate. */
export const conjugate = (z: Gaussian): Gaussian => ({ re: z.re, im: -z.im })

/** The inner product of two numbers as vectors of the plane. */
export const dot = (x: Gaussian, y: Gaussian): bigint => x.re * y.re + x.im * y.im

/** The bits of the longer part. */
export const bits = (z: Gaussian): number => Math.max(bitLength(z.re), bitLength(z.im))

/** Finite floats as integers over one denominator. */
export const fromFloats = (floats: ReadonlyArray<number>): readonly [ReadonlyArray<bigint>, bigint] => {
  const fractions = floats.map((x) => (fromNumber(x) as Right<Rational>).right)
  const common = fractions.reduce((most, { denominator }) => (denominator > most ? denominator : most), 1n)
  return [fractions.map(({ numerator, denominator }) => numerator * (common / denominator)), common]
}

/** A finite complex float as a numerator and a denominator. */
export const fromComplex = (z: Complex<number>): readonly [Gaussian, bigint] => {
  const [[re, im], denominator] = fromFloats([z.re, z.im])
  return [{ re, im }, denominator]
}

/** The float nearest to `n / d`, for a positive `d`. */
export const ratio = (n: bigint, d: bigint): number => (n === 0n ? 0 : toNumber(reduced(n, d)))

/** The quotient by a number that is not zero, with each part correctly rounded. */
export const quotient = (x: Gaussian, y: Gaussian): Complex<number> => {
  const [{ re, im }, norm] = [mul(x, conjugate(y)), dot(y, y)]
  return { re: ratio(re, norm), im: ratio(im, norm) }
}

/** The principal square root as a numerator and a denominator: as accurate as a float, at any size. */
export const sqrt = (z: Gaussian): readonly [Gaussian, bigint] => {
  const scale = 1n << BigInt(bits(z) >> 1)
  const [root, denominator] = fromComplex(floatSqrt(quotient(z, real(scale * scale))))
  return [times(scale, root), denominator]
}

/** The multiple of a list, not all zero, that has no common factor and whose first non-zero entry is positive. */
export const primitive = (integers: ReadonlyArray<bigint>): ReadonlyArray<bigint> => {
  const content = integers.reduce((g, n) => (g === 1n ? g : gcd(g, abs(n))), 0n)
  const divisor = (integers.find((n) => n !== 0n) as bigint) < 0n ? -content : content
  return integers.map((n) => n / divisor)
}
