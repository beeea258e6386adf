import type * as t from 'io-ts'
import * as Balls from '../number/Ball'
import type { Complex } from '../number/cartesian'
import type { Dual } from '../number/dual/model'
import * as Intervals from '../number/Interval'
import type { Quaternion } from '../number/Quaternion'
import { BigFloat } from './exact'
import { Float64, type FloatJson } from './float'
import { struct } from './json'
import { type Codec, refine } from './schema'

/**
 * A complex number as `{ re, im }`.
 *
 * @example
 * assert.deepStrictEqual(Codec.complex(Codec.Float64).encode(Complex.make(1, -0)), { re: 1, im: '-0' })
 */
export const complex = <A, O>(part: t.Type<A, O>): Codec<Complex<A>, Complex<O>> =>
  struct(`Complex<${part.name}>`, { re: part, im: part })

/** A quaternion as `{ re, i, j, k }`. */
export const quaternion = <A, O>(part: t.Type<A, O>): Codec<Quaternion<A>, Quaternion<O>> =>
  struct(`Quaternion<${part.name}>`, { re: part, i: part, j: part, k: part })

/** A dual number as `{ value, derivative }`. */
export const dual = <A, O>(part: t.Type<A, O>): Codec<Dual<A>, Dual<O>> =>
  struct(`Dual<${part.name}>`, { value: part, derivative: part })

/** An interval as `{ lower, upper }`. The bounds are the floats themselves, so it never widens. */
export const Interval: Codec<Intervals.Interval, { readonly lower: FloatJson; readonly upper: FloatJson }> =
  /* @__PURE__ */ (() => {
    const parts = struct('Interval', { lower: Float64, upper: Float64 })
    return refine(({ lower, upper }: t.TypeOf<typeof parts>) => Intervals.make(lower, upper))(parts)
  })()

/** A ball as `{ midpoint, radius }`, each with all its digits. */
export const Ball: Codec<Balls.Ball, { readonly midpoint: string; readonly radius: string }> =
  /* @__PURE__ */ (() => {
    const parts = struct('Ball', { midpoint: BigFloat, radius: BigFloat })
    return refine(({ midpoint, radius }: t.TypeOf<typeof parts>) => Balls.make(midpoint, radius))(parts)
  })()
