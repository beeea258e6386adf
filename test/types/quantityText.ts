import type { Either } from 'fp-ts/lib/Either.js'
import {
  Dimension,
  Float64,
  type Matrix,
  Quantity,
  QuantityRange,
  QuantitySystem,
  Units,
} from 'lawful-algebra'

declare const valueOf: <A>(result: Either<unknown, A>) => A
declare const a: Matrix.Matrix<Quantity.Quantity<number>>

const F = Float64.Field
const metre = Quantity.make(1, Units.metre)
const second = Quantity.make(1, Units.second)

Quantity.add(F)(metre, valueOf(Quantity.parseAs(F)(Dimension.Length)('1 ft')))
Quantity.add(F)(metre, valueOf(Quantity.parseAs(F)(Units.foot)('1 ft')))
// @ts-expect-error The dimension of text is unknown.
Quantity.add(F)(metre, valueOf(Quantity.parse(F)('1 ft')))
// @ts-expect-error A time is no length.
Quantity.add(F)(metre, valueOf(Quantity.parseAs(F)(Dimension.Time)('1 s')))

QuantityRange.contains(F)(metre)(QuantityRange.atLeast(metre))
QuantityRange.contains(F)(metre)(valueOf(QuantityRange.parseAs(F)(Dimension.Length)('< 1 m')))
QuantityRange.plusMinus(F)(Quantity.make(65, Units.fahrenheit), Quantity.make(5, Units.celsius))
QuantityRange.plusMinus(F)(Quantity.make(65, Units.fahrenheit), Quantity.make(5, Units.kelvin))
// @ts-expect-error A range of lengths holds no time.
QuantityRange.contains(F)(second)(QuantityRange.atLeast(metre))
// @ts-expect-error The ends differ in dimension.
QuantityRange.make(F)(metre, second)
// @ts-expect-error So does the tolerance.
QuantityRange.plusMinus(F)(metre, second)

const [length, time] = valueOf(QuantitySystem.solveIn(F)([Units.metre, Units.second])(a, [metre, second]))
Quantity.add(F)(metre, length)
// @ts-expect-error The second unknown is a time.
Quantity.add(F)(metre, time)
