/**
 * The operations of `Quantity` for dimensions that are known only at run time. Each returns an `Either`, and none
 * throws. `Quantity.as` narrows a result.
 *
 * @module
 */
import * as E from '#fp/Either'
import type { Ordering } from '#fp/Ordering'
import * as DivisionRing from '../algebra/DivisionRing'
import type { DivisionByZero, LimitExceeded, NotAnInteger, NotRepresentable } from '../algebra/errors'
import type { Field, OrderedField } from '../algebra/Field'
import type { Ring } from '../algebra/Ring'
import type { Dimension } from '../unit/model/algebra'
import * as Unit from '../unit/Unit'
import { convert, type ConvertError } from './core/convert'
import * as division from './core/division'
import { linear, type NotLinear } from './core/operands'
import * as order from './core/order'
import { inRange } from './core/overflow'
import { make, type Quantity } from './core/quantity'
import * as sum from './core/sum'

export type { ConvertError } from './core/convert'
export type { NotLinear } from './core/operands'
export type { SumError } from './core/sum'

/**
 * Converts to any unit that it can: also from °C to K, and from dBm to W. The result has the type of the unit.
 *
 * @example
 * const reading = pipe(Quantity.make(293.15, Units.kelvin), Checked.to(Float64.Field)(Units.celsius))
 * assert.deepStrictEqual(reading, E.right(Quantity.make(20, Units.celsius)))
 */
export const to =
  <A>(F: Field<A>) =>
  <D extends Dimension>(unit: Unit.Unit<D>) =>
  (q: Quantity<A>): E.Either<ConvertError, Quantity<A, D>> =>
    inRange(F, [q.value], () => convert(F, unit, q))

/** Converts to the system unit. */
export const toSystemUnit =
  <A>(F: Field<A>) =>
  (q: Quantity<A>): E.Either<ConvertError, Quantity<A>> =>
    to(F)(Unit.systemUnit(q.unit))(q)

/**
 * The sum, in the unit of the left operand, or else of the one that is a point or a level.
 *
 * @example
 * assert.ok(E.isLeft(Checked.add(Float64.Field)(Quantity.make(1, Units.metre), Quantity.make(1, Units.second))))
 */
export const add =
  <A>(F: Field<A>) =>
  (a: Quantity<A>, b: Quantity<A>): E.Either<sum.SumError, Quantity<A>> =>
    inRange(F, [a.value, b.value], () => sum.add(F, a, b))

/** The difference. That of two points is in a unit of differences, and that of two levels is a gain. */
export const sub =
  <A>(F: Field<A>) =>
  (a: Quantity<A>, b: Quantity<A>): E.Either<sum.SumError, Quantity<A>> =>
    inRange(F, [a.value, b.value], () => sum.sub(F, a, b))

/** The product. */
export const mul =
  <A>(R: Ring<A>) =>
  (a: Quantity<A>, b: Quantity<A>): E.Either<NotLinear | NotRepresentable, Quantity<A>> =>
    inRange(R, [a.value, b.value], () =>
      E.map(() => make(R.mul(a.value, b.value), Unit.mul(a.unit, b.unit)))(linear(a.unit, b.unit)),
    )

/** The quotient. */
export const div =
  <A>(R: DivisionRing.DivisionRing<A>) =>
  (a: Quantity<A>, b: Quantity<A>): E.Either<NotLinear | DivisionByZero | NotRepresentable, Quantity<A>> =>
    inRange(R, [a.value, b.value], () =>
      E.flatMap(linear(a.unit, b.unit), () =>
        E.map((x: A) => make(x, Unit.div(a.unit, b.unit)))(DivisionRing.div(R)(a.value, b.value)),
      ),
    )

/** An integer power, which may leave exponents of up to 100 in size. */
export const pow =
  <A>(R: DivisionRing.DivisionRing<A>) =>
  (n: number) =>
  (
    q: Quantity<A>,
  ): E.Either<NotLinear | NotAnInteger | LimitExceeded | DivisionByZero | NotRepresentable, Quantity<A>> =>
    inRange(R, [q.value], () =>
      E.flatMap(
        E.flatMap(linear(q.unit), () => Unit.tryPow(n)(q.unit)),
        (unit) => E.map((x: A) => make(x, unit))(DivisionRing.pow(R)(n)(q.value)),
      ),
    )

const mapLinear =
  <A>(f: (x: A) => A) =>
  (q: Quantity<A>): E.Either<NotLinear, Quantity<A>> =>
    E.map(() => make(f(q.value), q.unit))(linear(q.unit))

/** Multiplies by a number. */
export const scale =
  <A>(R: Ring<A>) =>
  (k: A) =>
  (q: Quantity<A>): E.Either<NotLinear | NotRepresentable, Quantity<A>> =>
    inRange(R, [q.value, k], () => mapLinear((x: A) => R.mul(k, x))(q))

/** Divides by a number. */
export const divBy =
  <A>(R: DivisionRing.DivisionRing<A>) =>
  (k: A) =>
  (q: Quantity<A>): E.Either<NotLinear | DivisionByZero | NotRepresentable, Quantity<A>> =>
    inRange(R, [q.value, k], () =>
      E.flatMap(linear(q.unit), () => E.map((x: A) => make(x, q.unit))(DivisionRing.div(R)(q.value, k))),
    )

/** The negative. */
export const neg = <A>(R: Ring<A>): ((q: Quantity<A>) => E.Either<NotLinear, Quantity<A>>) => mapLinear(R.neg)

/** The absolute value. */
export const abs = <A>(F: OrderedField<A>): ((q: Quantity<A>) => E.Either<NotLinear, Quantity<A>>) =>
  mapLinear((x) => order.magnitude(F, x))

/** How many times `b` goes into `a`, as a plain number. */
export const ratio =
  <A>(F: Field<A>) =>
  (a: Quantity<A>, b: Quantity<A>): E.Either<sum.SumError | DivisionByZero, A> =>
    E.map((q: Quantity<A>) => q.value)(
      inRange(F, [a.value, b.value], () => E.map((x: A) => make(x, Unit.one))(division.ratio(F, a, b))),
    )

/** Whether two quantities are equal. Those that do not convert are an error, not unequal. */
export const equals =
  <A>(F: Field<A>) =>
  (a: Quantity<A>, b: Quantity<A>): E.Either<ConvertError, boolean> =>
    order.equals(F, a, b)

/** The order of two quantities. */
export const compare =
  <A>(F: OrderedField<A>) =>
  (a: Quantity<A>, b: Quantity<A>): E.Either<ConvertError, Ordering> =>
    order.compare(F, a, b)

/** The smaller of two quantities, in its own unit; the first if they are equal. */
export const min =
  <A>(F: OrderedField<A>) =>
  (a: Quantity<A>, b: Quantity<A>): E.Either<ConvertError, Quantity<A>> =>
    E.map((side: Ordering) => (side <= 0 ? a : b))(order.compare(F, a, b))

/** The larger of two quantities, in its own unit; the first if they are equal. */
export const max =
  <A>(F: OrderedField<A>) =>
  (a: Quantity<A>, b: Quantity<A>): E.Either<ConvertError, Quantity<A>> =>
    E.map((side: Ordering) => (side >= 0 ? a : b))(order.compare(F, a, b))

/** Whether two quantities differ by no more than a tolerance. */
export const isClose =
  <A>(F: OrderedField<A>) =>
  (tolerance: Quantity<A>) =>
  (a: Quantity<A>, b: Quantity<A>): E.Either<sum.SumError, boolean> =>
    order.isClose(F, tolerance, a, b)
