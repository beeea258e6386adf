// Plain float arithmetic on 2×2 matrices: NaN and overflow pass through, as they do for numbers.
import type { Complex } from '../number/cartesian'
import * as C from '../number/complexFloat'
import type { Complex2 } from './Complex2'
import { type Complex2x2, entries, make, parts } from './flat'

type Z = Complex<number>
type M = Complex2x2

const map = (m: M, f: (z: Z) => Z): M => {
  const [a, b, c, d] = entries(m)
  return make(f(a), f(b), f(c), f(d))
}

/** The zero matrix. */
export const zero: M = /* @__PURE__ */ Object.freeze({
  aRe: 0,
  aIm: 0,
  bRe: 0,
  bIm: 0,
  cRe: 0,
  cIm: 0,
  dRe: 0,
  dIm: 0,
})

/** The identity matrix. */
export const identity: M = /* @__PURE__ */ Object.freeze({
  aRe: 1,
  aIm: 0,
  bRe: 0,
  bIm: 0,
  cRe: 0,
  cIm: 0,
  dRe: 1,
  dIm: 0,
})

/** The matrix with these two columns. */
export const fromColumns = (u: Complex2, v: Complex2): M => ({
  aRe: u.aRe,
  aIm: u.aIm,
  bRe: v.aRe,
  bIm: v.aIm,
  cRe: u.bRe,
  cIm: u.bIm,
  dRe: v.bRe,
  dIm: v.bIm,
})

/** The sum. */
export const add = (m: M, n: M): M => ({
  aRe: m.aRe + n.aRe,
  aIm: m.aIm + n.aIm,
  bRe: m.bRe + n.bRe,
  bIm: m.bIm + n.bIm,
  cRe: m.cRe + n.cRe,
  cIm: m.cIm + n.cIm,
  dRe: m.dRe + n.dRe,
  dIm: m.dIm + n.dIm,
})

/** The difference. */
export const sub = (m: M, n: M): M => ({
  aRe: m.aRe - n.aRe,
  aIm: m.aIm - n.aIm,
  bRe: m.bRe - n.bRe,
  bIm: m.bIm - n.bIm,
  cRe: m.cRe - n.cRe,
  cIm: m.cIm - n.cIm,
  dRe: m.dRe - n.dRe,
  dIm: m.dIm - n.dIm,
})

/** The negative. */
export const neg = (m: M): M => sub(zero, m)

/** The product. */
export const mul = (m: M, n: M): M => ({
  aRe: m.aRe * n.aRe - m.aIm * n.aIm + (m.bRe * n.cRe - m.bIm * n.cIm),
  aIm: m.aRe * n.aIm + m.aIm * n.aRe + (m.bRe * n.cIm + m.bIm * n.cRe),
  bRe: m.aRe * n.bRe - m.aIm * n.bIm + (m.bRe * n.dRe - m.bIm * n.dIm),
  bIm: m.aRe * n.bIm + m.aIm * n.bRe + (m.bRe * n.dIm + m.bIm * n.dRe),
  cRe: m.cRe * n.aRe - m.cIm * n.aIm + (m.dRe * n.cRe - m.dIm * n.cIm),
  cIm: m.cRe * n.aIm + m.cIm * n.aRe + (m.dRe * n.cIm + m.dIm * n.cRe),
  dRe: m.cRe * n.bRe - m.cIm * n.bIm + (m.dRe * n.dRe - m.dIm * n.dIm),
  dIm: m.cRe * n.bIm + m.cIm * n.bRe + (m.dRe * n.dIm + m.dIm * n.dRe),
})

/** The product with a column. */
export const mulVector = (m: M, v: Complex2): Complex2 => ({
  aRe: m.aRe * v.aRe - m.aIm * v.aIm + (m.bRe * v.bRe - m.bIm * v.bIm),
  aIm: m.aRe * v.aIm + m.aIm * v.aRe + (m.bRe * v.bIm + m.bIm * v.bRe),
  bRe: m.cRe * v.aRe - m.cIm * v.aIm + (m.dRe * v.bRe - m.dIm * v.bIm),
  bIm: m.cRe * v.aIm + m.cIm * v.aRe + (m.dRe * v.bIm + m.dIm * v.bRe),
})

/** Multiplies every entry by `z`. */
export const scale =
  (z: Z) =>
  (m: M): M =>
    map(m, (entry) => C.mul(z, entry))

/** Adds `z` to all four entries, not only to the diagonal. */
export const addToEntries =
  (z: Z) =>
  (m: M): M =>
    add(m, make(z, z, z, z))

/** Conjugates every entry. */
export const conjugate = (m: M): M => map(m, (z) => ({ re: z.re, im: 0 - z.im }))

/** Swaps b and c. */
export const transpose = (m: M): M => ({ ...m, bRe: m.cRe, bIm: m.cIm, cRe: m.bRe, cIm: m.bIm })

/** The conjugate transpose m*. */
export const conjugateTranspose = (m: M): M => conjugate(transpose(m))

/** [[d, −b], [−c, a]]: the inverse times the determinant. */
export const adjugate = (m: M): M => ({ ...neg(m), aRe: m.dRe, aIm: m.dIm, dRe: m.aRe, dIm: m.aIm })

/** t·m·t* */
export const congruence =
  (t: M) =>
  (m: M): M =>
    mul(mul(t, m), conjugateTranspose(t))

/** a + d */
export const trace = (m: M): Z => ({ re: m.aRe + m.dRe, im: m.aIm + m.dIm })

/** The root of the sum of the squares of all parts. It overflows only if the result does. */
export const frobeniusNorm = (m: M): number => Math.hypot(...parts(m))

/** The sum of the squares of all parts. */
export const frobeniusNormSquared = (m: M): number => parts(m).reduce((sum, x) => sum + x * x, 0)

/** The Frobenius norm of the difference. */
export const distance = (m: M, n: M): number => frobeniusNorm(sub(m, n))

/** Whether the distance is at most `tolerance`. This is not transitive, so it is no `Eq`. */
export const isClose =
  (tolerance = 1e-14) =>
  (m: M, n: M): boolean =>
    distance(m, n) <= tolerance
