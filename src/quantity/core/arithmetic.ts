// Arithmetic whose dimensions the compiler checks.
import * as E from '#fp/Either'
import type { DivisionRing } from '../../algebra/DivisionRing'
import type { Field, OrderedField } from '../../algebra/Field'
import { repeat } from '../../algebra/repeat'
import type { Ring } from '../../algebra/Ring'
import type { Dimension, Product, Quotient, Raised, Without } from '../../unit/model/algebra'
import { as as unitAs, is as unitIs } from '../../unit/model/conversion'
import type { WrongDimension } from '../../unit/model/errors'
import type { Exponent } from '../../unit/model/exponents'
import { pow as powerOfUnit } from '../../unit/model/power'
import { div as quotientOfUnits, mul as productOfUnits } from '../../unit/model/product'
import { systemUnit } from '../../unit/model/system'
import type { Unit } from '../../unit/model/unit'
import { convert, orThrow, valueIn } from './convert'
import { magnitude } from './order'
import { make, type Quantity } from './quantity'
import { adder, subtracter } from './sum'
import type { Addend, Convertible, Gap, Known, Linear, Subtrahend, Sum, Summable } from './types'

/** Whether a quantity has just this dimension. It narrows the type. */
export const is =
  <const D extends Dimension>(dimension: D) =>
  <A>(q: Quantity<A>): q is Quantity<A, D> =>
    unitIs(dimension)(q.unit)

/**
 * Narrows a quantity whose dimension is known only at run time, or says what it has instead.
 *
 * @example
 * assert.ok(E.isRight(Quantity.as(Dimension.Length)(Quantity.make(3, Units.foot))))
 * assert.ok(E.isLeft(Quantity.as(Dimension.Time)(Quantity.make(3, Units.foot))))
 */
export const as =
  <const D extends Dimension>(dimension: D) =>
  <A>(q: Quantity<A>): E.Either<WrongDimension, Quantity<A, D>> =>
    E.map((unit: Unit<D>) => make(q.value, unit))(unitAs(dimension)(q.unit))

/**
 * Converts to another unit of the dimension. A float is converted exactly and rounded once. Between °C and K, or dBm and W, use `Checked.to`.
 *
 * @example
 * assert.strictEqual(pipe(Quantity.make(1.1, Units.foot), Quantity.to(Float64.Field)(Units.inch)).value, 13.2)
 */
export const to =
  <A>(F: Field<A>) =>
  <D extends Dimension>(unit: Unit<D> & Known<D>) =>
  <B extends Dimension = D>(q: Convertible<A, D, B>): Quantity<A, D> =>
    make<A, D>(orThrow(valueIn(F, unit, q)), unit)

/** Converts to the system unit: m/s for km/h, K for °C. */
export const toSystemUnit =
  <A>(F: Field<A>) =>
  <D extends Dimension>(q: Quantity<A, D> & Known<D>): Quantity<A, Without<D, 'point' | 'level'>> =>
    orThrow(convert(F, systemUnit<D>(q.unit), q))

/**
 * The sum, in the unit of the left operand. A point and a difference, in either order, give a point. Over an exact
 * type, a conversion that needs π throws a `RangeError`, as a division by zero does; `Checked.add` returns the error.
 *
 * @example
 * const sum = Quantity.add(Float64.Field)(Quantity.make(1, Units.foot), Quantity.make(6, Units.inch))
 * assert.deepStrictEqual(sum, Quantity.make(1.5, Units.foot))
 */
export const add = <A>(
  F: Field<A>,
): (<D extends Dimension, B extends Dimension = D>(
  a: Quantity<A, D> & Summable<D>,
  b: Addend<A, D, B>,
) => Quantity<A, Sum<D, B>>) => {
  const prepared = adder(F)
  return (a, b) => orThrow(prepared(a.unit, b.unit))(a.value, b.value) as never
}

/** The difference, in the unit of the left operand. That of two points is in its unit of differences, such as Δ°C. */
export const sub = <A>(
  F: Field<A>,
): (<D extends Dimension, B extends Dimension = D>(
  a: Quantity<A, D> & Summable<D>,
  b: Subtrahend<A, D, B>,
) => Quantity<A, Gap<D, B>>) => {
  const prepared = subtracter(F)
  return (a, b) => orThrow(prepared(a.unit, b.unit))(a.value, b.value) as never
}

/** The product. Its unit is never renamed: N·m stays N·m. */
export const mul =
  <A>(R: Ring<A>) =>
  <D extends Dimension, B extends Dimension>(
    a: Quantity<A, D> & Linear<D>,
    b: Quantity<A, B> & Linear<B>,
  ): Quantity<A, Product<D, B>> => ({
    value: R.mul(a.value, b.value),
    unit: productOfUnits<D, B>(a.unit, b.unit),
  })

/**
 * The quotient. A divisor of zero does what it does in the number type.
 *
 * @example
 * const speed = Quantity.div(Float64.Field)(Quantity.make(100, Units.metre), Quantity.make(8, Units.second))
 * assert.deepStrictEqual([speed.value, speed.unit.dimension], [12.5, Dimension.Speed])
 */
export const div =
  <A>(R: DivisionRing<A>) =>
  <D extends Dimension, B extends Dimension>(
    a: Quantity<A, D> & Linear<D>,
    b: Quantity<A, B> & Linear<B>,
  ): Quantity<A, Quotient<D, B>> => ({
    value: R.div(a.value, b.value),
    unit: quotientOfUnits<D, B>(a.unit, b.unit),
  })

/** A power with a literal exponent from −9 to 9. */
export const pow =
  <A>(R: DivisionRing<A>) =>
  <N extends Exponent>(n: N) =>
  <D extends Dimension>(q: Quantity<A, D> & Linear<D>): Quantity<A, Raised<D, N>> => {
    const unit = powerOfUnit(n)<D>(q.unit)
    const power = repeat(R.mul, R.one, q.value, BigInt(Math.abs(n)))
    return make(n < 0 ? R.inverse(power) : power, unit)
  }

/** Multiplies by a number. */
export const scale =
  <A>(R: Ring<A>) =>
  (k: A) =>
  <D extends Dimension>(q: Quantity<A, D> & Linear<D>): Quantity<A, D> =>
    make<A, D>(R.mul(k, q.value), q.unit)

/** Divides by a number. */
export const divBy =
  <A>(R: DivisionRing<A>) =>
  (k: A) =>
  <D extends Dimension>(q: Quantity<A, D> & Linear<D>): Quantity<A, D> =>
    make<A, D>(R.div(q.value, k), q.unit)

/** The negative. */
export const neg =
  <A>(R: Ring<A>) =>
  <D extends Dimension>(q: Quantity<A, D> & Linear<D>): Quantity<A, D> =>
    make<A, D>(R.neg(q.value), q.unit)

/** The absolute value. */
export const abs =
  <A>(F: OrderedField<A>) =>
  <D extends Dimension>(q: Quantity<A, D> & Linear<D>): Quantity<A, D> =>
    make<A, D>(magnitude(F, q.value), q.unit)

/** How many times `b` goes into `a`, as a plain number. A divisor of zero does what it does in the number type. */
export const ratio =
  <A>(F: Field<A>) =>
  <D extends Dimension>(a: Quantity<A, D> & Linear<D>, b: Quantity<A, NoInfer<D>>): A =>
    F.div(orThrow(valueIn(F, b.unit, a)), b.value)
