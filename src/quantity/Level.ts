/**
 * Logarithmic levels, such as dBm. A level plus a gain is a level, and two levels differ by a gain. Each operation
 * returns an `Either`: some levels, such as pH, have no gains, and an exact type has no logarithms.
 *
 * @module
 */
import * as E from '#fp/Either'
import { hasOrder } from '../algebra/abilities'
import type { Field } from '../algebra/Field'
import type { Dimension } from '../unit/model/algebra'
import type { Gain } from '../unit/model/dimensions'
import { converter } from '../unit/model/conversion'
import { one } from '../unit/model/product'
import { decibel } from '../unit/Units'
import { convert, valueIn } from './core/convert'
import { compare } from './core/order'
import { make, type Quantity } from './core/quantity'
import * as sum from './core/sum'

type Level = Dimension & { readonly level: 1 }
type Result<A, D extends Dimension> = E.Either<sum.SumError, Quantity<A, D>>

/** Raises a level by a gain. 6 dB raises a level of 20·log₁₀, such as dBV, by 6 as well. */
export const add =
  <A>(F: Field<A>) =>
  <D extends Level>(level: Quantity<A, D>, gain: Quantity<A, Gain>): Result<A, D> =>
    sum.add(F, level, gain) as Result<A, D>

/**
 * Lowers a level by a gain.
 *
 * @example
 * const received = Level.sub(Float64.Field)(Quantity.make(10, Units.decibelMilliwatt), Quantity.make(20, Units.decibel))
 * assert.deepStrictEqual(received, E.right(Quantity.make(-10, Units.decibelMilliwatt)))
 */
export const sub =
  <A>(F: Field<A>) =>
  <D extends Level>(level: Quantity<A, D>, gain: Quantity<A, Gain>): Result<A, D> =>
    sum.sub(F, level, gain) as Result<A, D>

/** How far `a` stands above `b`, in dB. */
export const difference =
  <A>(F: Field<A>) =>
  <D extends Level>(a: Quantity<A, D>, b: Quantity<A, NoInfer<D>>): Result<A, Gain> =>
    E.flatMap(
      E.flatMap(converter(b.unit, a.unit), () => sum.sub(F, a, b)),
      (gain) => convert(F, decibel, gain),
    )

/**
 * The level of two unrelated sources together, whose powers add. Two equal ones gain about 3 dB.
 *
 * @example
 * const source = Quantity.make(0, Units.decibelMilliwatt)
 * assert.ok(pipe(Level.combine(Float64.Field)(source, source), E.exists(({ value }) => Math.abs(value - 3.0103) < 1e-4)))
 */
export const combine =
  <A>(F: Field<A>) =>
  <D extends Level>(a: Quantity<A, D>, b: Quantity<A, NoInfer<D>>): Result<A, D> => {
    // Measured from the louder source, the ratio of the powers cannot overflow.
    const order = hasOrder(F) ? compare(F, a, b) : E.right(0)
    const [loud, quiet] = E.isRight(order) && order.right < 0 ? [b, a] : [a, b]
    const ratio = E.flatMap(difference(F)<D>(quiet, loud), (gain) => valueIn(F, one, gain))
    const gain = E.flatMap(ratio, (x) => convert(F, decibel, make(F.add(F.one, x), one)))
    return E.flatMap(
      E.flatMap(gain, (g) => add(F)(loud, g)),
      (level) => convert(F, a.unit, level),
    )
  }
