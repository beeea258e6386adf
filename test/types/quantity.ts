import { pipe } from 'fp-ts/lib/function.js'
import {
  Checked,
  Dimension as D,
  Float64,
  Level,
  Quantity as Q,
  Rational,
  Temperature,
  Units as U,
} from 'lawful-algebra'

type Of<T extends D.Dimension> = Q.Quantity<number, T>
const F = Float64.Field
const [add, sub, mul, div] = [Q.add(F), Q.sub(F), Q.mul(F), Q.div(F)]
const length = Q.make(1, U.foot)
const time = Q.make(1, U.second)
const point = Q.make(1, U.celsius)
const kelvins = Q.make(1, U.kelvin)
const level = Q.make(1, U.decibelMilliwatt)
const gain = Q.make(1, U.decibel)
const rpm = Q.make(1, U.revolutionPerMinute)
const speed = div(length, time)
declare const unknown: Q.Quantity<number>

speed satisfies Of<D.Speed>
add(length, mul(speed, time)) satisfies Of<D.Length>
Q.pow(F)(2)(length) satisfies Of<D.Area>
add(point, kelvins) satisfies Of<D.TemperaturePoint>
add(kelvins, point) satisfies Of<D.TemperaturePoint>
sub(point, kelvins) satisfies Of<D.TemperaturePoint>
sub(point, point) satisfies Of<D.Temperature>
add(gain, gain) satisfies Of<D.Gain>
pipe(length, Q.to(F)(U.metre), Q.scale(F)(2), Q.abs(F), Q.floor(F)) satisfies Of<D.Length>
pipe(mul(Q.make(1, U.newtonMetre), rpm), Q.to(F)(U.watt)) satisfies Of<D.Power>
Temperature.addDegrees(F)(point, kelvins) satisfies Of<D.TemperaturePoint>
Q.isClose(F)(kelvins)(point, point)
Q.getOrd(F)(D.Length).compare(length, length)
Checked.add(F)(unknown, length)
Level.sub(F)(level, gain)
if (Q.is(D.Length)(unknown)) add(unknown, length)

// @ts-expect-error A length plus a time.
add(length, time)
// @ts-expect-error A speed has a length in it, but is none.
add(length, speed)
// @ts-expect-error Nor the other way round.
sub(speed, length)
// @ts-expect-error A bare number.
add(length, 1)
// @ts-expect-error Another number type.
add(length, Q.make(Rational.Field.one, U.foot))
// @ts-expect-error Two kinds.
add(rpm, Q.make(1, U.hertz))
// @ts-expect-error Nor do they convert.
Q.to(F)(U.hertz)(rpm)
// @ts-expect-error Nor do two dimensions.
pipe(time, Q.to(F)(U.metre))
// @ts-expect-error An unknown dimension needs the checked form.
add(unknown, unknown)
// @ts-expect-error On either side.
add(length, unknown)
// @ts-expect-error And to convert.
Q.to(F)(U.metre)(unknown)
// @ts-expect-error And in a product, as it may be a point.
mul(length, unknown)
// @ts-expect-error Two points.
add(point, point)
// @ts-expect-error A point plus a length.
add(length, point)
// @ts-expect-error A difference minus a point.
sub(kelvins, point)
// @ts-expect-error A scaled point.
pipe(point, Q.scale(F)(2))
// @ts-expect-error A point in a quotient.
div(point, time)
// @ts-expect-error Points are no vector space.
Q.getVectorSpace(F)(U.celsius)
// @ts-expect-error Two levels.
add(level, level)
// @ts-expect-error A level is no gain.
Level.add(F)(level, level)
// @ts-expect-error A length is no level.
Level.add(F)(length, gain)
// @ts-expect-error A tolerance of another dimension.
Q.isClose(F)(time)(length, length)
// @ts-expect-error An order across dimensions.
Q.min(F)(length, speed)
// @ts-expect-error The sine of a length.
Q.sin(length)
// @ts-expect-error The logarithm of a length.
Q.ln(length)
// @ts-expect-error A length is no temperature.
Temperature.addDegrees(F)(point, length)
