import type { Complex } from '../number/cartesian'

type Z = Complex<number>

/** The matrix [[a, b], [c, d]] as one record of eight floats. */
export interface Complex2x2 {
  readonly aRe: number
  readonly aIm: number
  readonly bRe: number
  readonly bIm: number
  readonly cRe: number
  readonly cIm: number
  readonly dRe: number
  readonly dIm: number
}

/** The matrix [[a, b], [c, d]]. */
export const make = (a: Z, b: Z, c: Z, d: Z): Complex2x2 => ({
  aRe: a.re,
  aIm: a.im,
  bRe: b.re,
  bIm: b.im,
  cRe: c.re,
  cIm: c.im,
  dRe: d.re,
  dIm: d.im,
})

/** The entries a, b, c and d. */
export const entries = (m: Complex2x2): readonly [a: Z, b: Z, c: Z, d: Z] => [
  { re: m.aRe, im: m.aIm },
  { re: m.bRe, im: m.bIm },
  { re: m.cRe, im: m.cIm },
  { re: m.dRe, im: m.dIm },
]

/** The eight floats, row by row. */
export const parts = (m: Complex2x2): ReadonlyArray<number> => [
  m.aRe,
  m.aIm,
  m.bRe,
  m.bIm,
  m.cRe,
  m.cIm,
  m.dRe,
  m.dIm,
]
