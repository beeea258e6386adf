/**
 * The two rules for sums of temperatures that `Quantity` refuses. As readings, the right operand is converted as a
 * point: 50 °F + 2 °C is 85.6 °F. As degrees, it is converted as a difference, which gives 53.6 °F.
 *
 * @module
 */
import * as E from '#fp/Either'
import type { Ord } from '#fp/Ord'
import { div } from '../algebra/DivisionRing'
import type { DivisionByZero } from '../algebra/errors'
import type { Field, OrderedField } from '../algebra/Field'
import type { Ring } from '../algebra/Ring'
import type { Temperature as Degrees, TemperaturePoint as Point } from '../unit/model/dimensions'
import { difference } from '../unit/model/product'
import { systemUnit } from '../unit/model/system'
import { isDifference, perUnit, type Unit } from '../unit/model/unit'
import { transform } from '../unit/model/construction'
import { converter } from '../unit/model/conversion'
import { type ConvertError, orThrow, valueIn } from './core/convert'
import { compare } from './core/order'
import { make, type Quantity } from './core/quantity'

/** A temperature on any scale: °C and °F, or K and °R. */
export type Temperature<A> = Quantity<A, Point> | Quantity<A, Degrees>

/**
 * Takes the number as so many degrees: 5 °C becomes 5 Δ°C, which is 9 Δ°F.
 *
 * @example
 * const rise = Temperature.degrees(Quantity.make(5, Units.celsius))
 * assert.strictEqual(pipe(rise, Quantity.to(Float64.Field)(Unit.difference(Units.fahrenheit))).value, 9)
 */
export const degrees = <A>(t: Temperature<A>): Quantity<A, Degrees> =>
  make(t.value, difference(t.unit as Unit) as Unit<Degrees>)

type Rule<A> = <T extends Temperature<A>>(
  a: T,
  b: Temperature<A>,
) => E.Either<ConvertError, Quantity<A, DimensionOf<T>>>
type Total<A> = <T extends Temperature<A>>(a: T, b: Temperature<A>) => Quantity<A, DimensionOf<T>>
type DimensionOf<T extends Temperature<unknown>> = T['unit']['dimension']

const onScaleOf = <A, T extends Temperature<A>>(t: T, value: A): Quantity<A, DimensionOf<T>> =>
  make(value, t.unit as Unit as Unit<DimensionOf<T>>)

const asReadings =
  <A>(F: Field<A>, combine: (x: A, y: A) => A): Rule<A> =>
  (a, b) =>
    E.map((y: A) => onScaleOf(a, combine(a.value, y)))(valueIn(F, a.unit, b))

const asDegrees =
  <A>(F: Field<A>, combine: (x: A, y: A) => A): Total<A> =>
  (a, b) =>
    onScaleOf(a, combine(a.value, orThrow(valueIn(F, degrees<A>(a).unit, degrees(b)))))

/**
 * Adds what two thermometers read on the scale of the first. A difference, such as Δ°C, with a point is an error.
 *
 * @example
 * const sum = Temperature.addReadings(Float64.Field)(Quantity.make(20, Units.celsius), Quantity.make(293.15, Units.kelvin))
 * assert.deepStrictEqual(sum, E.right(Quantity.make(40, Units.celsius)))
 */
export const addReadings = <A>(F: Field<A>): Rule<A> => asReadings(F, F.add)

/** Subtracts readings on the scale of the first: 100 °F − 5 °C is 59 °F. */
export const subReadings = <A>(F: Field<A>): Rule<A> => asReadings(F, F.sub)

/** Multiplies a reading: 50 °F × 2 is 100 °F. */
export const scaleReading =
  <A>(R: Ring<A>) =>
  (k: A) =>
  <T extends Temperature<A>>(t: T): Quantity<A, DimensionOf<T>> =>
    onScaleOf(t, R.mul(k, t.value))

/** Divides a reading by a number: 100 °F ÷ 2 is 50 °F. A divisor of zero does what it does in the number type. */
export const divReading =
  <A>(F: Field<A>) =>
  (k: A) =>
  <T extends Temperature<A>>(t: T): Quantity<A, DimensionOf<T>> =>
    onScaleOf(t, F.div(t.value, k))

/** The ratio of two readings on the scale of the first: 100 °F ÷ 2 °F is 50. */
export const readingRatio =
  <A>(F: Field<A>) =>
  (a: Temperature<A>, b: Temperature<A>): E.Either<ConvertError | DivisionByZero, A> =>
    E.flatMap(valueIn(F, a.unit, b), (y) => div(F)(a.value, y))

/** Raises a temperature by the degrees of another: 50 °F + 2 °C is 53.6 °F. */
export const addDegrees = <A>(F: Field<A>): Total<A> => asDegrees(F, F.add)

/**
 * Lowers a temperature by the degrees of another.
 *
 * @example
 * const cooler = Temperature.subDegrees(Float64.Field)(Quantity.make(100, Units.fahrenheit), Quantity.make(5, Units.celsius))
 * assert.deepStrictEqual(cooler, Quantity.make(91, Units.fahrenheit))
 */
export const subDegrees = <A>(F: Field<A>): Total<A> => asDegrees(F, F.sub)

/** The scale that counts a unit's degrees from absolute zero. */
const fromZero = /* @__PURE__ */ perUnit((unit) =>
  transform(orThrow(converter(unit, systemUnit(unit))))(systemUnit(unit)),
)

/** The order across all scales. A difference stands where it does as kelvins, since 5 Δ°C equals 5 K. */
export const getOrd = <A>(F: OrderedField<A>): Ord<Temperature<A>> => {
  const absolute = (t: Quantity<A>): Quantity<A> =>
    isDifference(t.unit) ? make(t.value, fromZero(t.unit)) : t
  const order: Ord<Temperature<A>>['compare'] = (a, b) => orThrow(compare(F, absolute(a), absolute(b)))
  return { compare: order, equals: (a, b) => order(a, b) === 0 }
}
