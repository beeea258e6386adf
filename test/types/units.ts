import type { Either } from '#fp/Either'
import { Dimension, Unit } from 'lawful-algebra'

type Of<D extends Dimension.Dimension> = Unit.Unit<D>
declare const right: <A>(either: Either<unknown, A>) => A
declare const unknown: Unit.Unit
declare const n: number

const m = Unit.base('m', 'length')
const s = Unit.base('s', 'time')
const kg = Unit.base('kg', 'mass')
const K = Unit.base('K', 'temperature')
const speed = Unit.div(m, s)
const celsius = right(Unit.shift(273.15)(K))
const hertz = Unit.alternate('Hz', { kind: 'cycle' })(Unit.inverse(s))

speed satisfies Of<Dimension.Speed>
speed satisfies Unit.Unit
Unit.mul(speed, s) satisfies Of<Dimension.Length>
Unit.div(m, m) satisfies Of<Dimension.Dimensionless>
Unit.mul(kg, Unit.pow(2)(speed)) satisfies Of<Dimension.Energy>
Unit.pow(-3)(speed) satisfies Of<{ length: -3; time: 3 }>
Unit.pow(0)(speed) satisfies Of<Dimension.Dimensionless>
right(Unit.root(2)(Unit.pow(2)(speed))) satisfies Of<Dimension.Speed>
Unit.div(Unit.base('€', 'money'), kg) satisfies Of<{ money: 1; mass: -1 }>
celsius satisfies Of<Dimension.TemperaturePoint>
Unit.difference(celsius) satisfies Of<Dimension.Temperature>
Unit.mul(Unit.div(celsius, s), s) satisfies Of<Dimension.Temperature>
Unit.systemUnit(celsius) satisfies Of<Dimension.Temperature>
hertz satisfies Of<Dimension.Frequency>
right(Unit.logarithmic({ base: 10, factor: 10 })(Unit.one)) satisfies Of<Dimension.Gain>
right(Unit.as(Dimension.Speed)(unknown)) satisfies Of<Dimension.Speed>
if (Unit.is(Dimension.Mass)(unknown)) unknown satisfies Of<Dimension.Mass>

// @ts-expect-error A speed is no length.
speed satisfies Of<Dimension.Length>
// @ts-expect-error Nor is a length a speed.
m satisfies Of<Dimension.Speed>
// @ts-expect-error Nor a pure number.
m satisfies Of<Dimension.Dimensionless>
// @ts-expect-error Nor an area.
m satisfies Of<Dimension.Area>
// @ts-expect-error A point is no difference.
celsius satisfies Of<Dimension.Temperature>
// @ts-expect-error Kinds differ.
hertz satisfies Of<Dimension.Activity>
// @ts-expect-error An unknown dimension needs a check.
unknown satisfies Of<Dimension.Dimensionless>
// @ts-expect-error So does a product with one.
Unit.mul(unknown, m) satisfies Of<Dimension.Length>
// @ts-expect-error A fraction is no exponent.
Unit.pow(0.5)
// @ts-expect-error An exponent known only at run time needs `tryPow`.
Unit.pow(n)
// @ts-expect-error The names of kinds and markers are taken.
Unit.base('pt', 'point')
