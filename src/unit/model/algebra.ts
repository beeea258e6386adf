import type * as Dimensions from './dimensions'
import type { Add, Degree, Divide, Multiply, Negate } from './exponents'

/**
 * The non-zero exponents of a unit, by name: `{ length: 1, time: -1 }`. As a type argument, `Dimension` itself
 * stands for one that is known only at run time.
 */
export type Dimension = { readonly [base: string]: number }

/** What tells apart units of one SI dimension: rad/s, Hz and Bq; Gy and Sv. Kinds multiply like bases. */
export type Kind = 'angle' | 'cycle' | 'decay' | 'absorbedDose' | 'equivalentDose'

/** `point` marks a scale with a zero of its own, and `level` one that is not linear. */
export type Marker = 'point' | 'level'

/** Whether the compiler knows every exponent. */
export type IsKnown<D> = string extends keyof D ? false : number extends D[keyof D] ? false : true

type Same<A, B> = [A, keyof A] extends [B, keyof B] ? ([B] extends [A] ? true : false) : false
type Common = (typeof Dimensions)[keyof typeof Dimensions]
type Find<D, C = Common> = C extends unknown ? (Same<C, D> extends true ? C : never) : never

/** Gives a computed dimension its name, so that hovers and errors say `Speed`. */
export type Named<D> = [Find<D>] extends [never]
  ? { readonly [K in keyof D]: D[K] & number } & {}
  : Find<D> extends infer C extends Dimension
    ? C
    : never

type At<D, K> = K extends keyof D ? D[K] & number : 0
type Bases<D> = Exclude<keyof D, 'point'>
type Tidy<D> = Named<{ [K in keyof D as D[K] extends 0 ? never : K]: D[K] }>

/** The dimension of a product. A point in a product is a difference. */
export type Product<A, B> = [IsKnown<A>, IsKnown<B>] extends [true, true]
  ? Tidy<{ [K in Bases<A> | Bases<B>]: Add<At<A, K>, At<B, K>> }>
  : Dimension

/** The dimension of a quotient. */
export type Quotient<A, B> = [IsKnown<A>, IsKnown<B>] extends [true, true]
  ? Tidy<{ [K in Bases<A> | Bases<B>]: Add<At<A, K>, Negate<At<B, K>>> }>
  : Dimension

/** The dimension of a power. */
export type Raised<D, N extends number> = [IsKnown<D>, IsKnown<{ n: N }>] extends [true, true]
  ? N extends unknown
    ? Tidy<{ [K in Bases<D>]: Multiply<At<D, K>, N> }>
    : never
  : Dimension

type Fractional<D, N extends number> = {
  [K in Bases<D>]: [Divide<At<D, K>, N>] extends [never] ? K : never
}[Bases<D>]

/** The dimension of a root; unknown where an exponent would be a fraction. */
export type Root<D, N extends number> = [IsKnown<D>, `${N}`] extends [true, `${Degree}`]
  ? [Fractional<D, N>] extends [never]
    ? Tidy<{ [K in Bases<D>]: Divide<At<D, K>, N> }>
    : Dimension
  : Dimension

/** `D` without the given names. */
export type Without<D, Names> =
  IsKnown<D> extends true ? Named<{ [K in Exclude<keyof D, Names>]: D[K] }> : Dimension

/** `D` with the given name at exponent 1. */
export type With<D, Name extends string> =
  IsKnown<D> extends true ? Named<{ [K in keyof D | Name]: K extends Name ? 1 : At<D, K> }> : Dimension

/** The kinds, in one list. */
export const kinds: ReadonlyArray<string> = ['angle', 'cycle', 'decay', 'absorbedDose', 'equivalentDose']

/** The exponent of a base. Only own keys count, so that a base may be called `constructor`. */
export const exponentOf = (d: Dimension, base: string): number => (Object.hasOwn(d, base) ? d[base] : 0)

/** The product of powers of dimensions. */
export const combine = (powers: ReadonlyArray<readonly [Dimension, number]>): Dimension => {
  const sums = new Map<string, number>()
  for (const [d, n] of powers)
    for (const base of Object.keys(d)) sums.set(base, (sums.get(base) ?? 0) + d[base] * n)
  return Object.fromEntries([...sums].filter(([base, n]) => n !== 0 && base !== 'point'))
}

const keep = (d: Dimension, test: (base: string) => boolean): Dimension =>
  Object.fromEntries(Object.entries(d).filter(([base]) => test(base)))

/** The dimension as SI has it, with no kinds or markers. */
export const physical = (d: Dimension): Dimension =>
  keep(d, (base) => base !== 'point' && base !== 'level' && !kinds.includes(base))

/** The kinds alone. */
export const kindsOf = (d: Dimension): Dimension => keep(d, (base) => kinds.includes(base))

/** Whether all exponents agree, kinds and markers included. */
export const sameDimension = (a: Dimension, b: Dimension): boolean => {
  const bases = Object.keys(a)
  return bases.length === Object.keys(b).length && bases.every((base) => a[base] === exponentOf(b, base))
}

/** Prints `length·time^-1`, with the bases in alphabetical order. */
export const showDimension = (d: Dimension): string =>
  Object.keys(d)
    .sort()
    .map((base) => (d[base] === 1 ? base : `${base}^${d[base]}`))
    .join('·') || 'dimensionless'
