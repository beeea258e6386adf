import { type Dimension, sameDimension } from '../../unit/model/algebra'
import { div, mul, product } from '../../unit/model/product'
import type { Unit } from '../../unit/model/unit'
import * as Units from '../../unit/Units'

const named = (): ReadonlyArray<Unit> => {
  const {
    hertz,
    becquerel,
    gray,
    sievert,
    steradian,
    newton,
    pascal,
    joule,
    watt,
    coulomb,
    volt,
    ohm,
    farad,
  } = Units
  const { siemens, weber, tesla, henry, lumen, lux, celsius, pascalSecond, metre, kilogram, kelvin } = Units
  return [
    ...[hertz, becquerel, gray, sievert, steradian, newton, pascal, joule, watt, coulomb, volt, ohm, farad],
    ...[siemens, weber, tesla, henry, lumen, lux, celsius, pascalSecond],
    ...[div(watt, mul(metre, kelvin)), div(joule, mul(kilogram, kelvin)), div(joule, kilogram)],
  ]
}

/** The SI unit of a dimension, which is °C for a temperature point. A dimension of the user's own has none. */
export const defaultUnit = (dimension: Dimension): Unit | undefined => {
  const { kilogram, metre, second, ampere, kelvin, mole, candela, bit, radian } = Units
  const bases: ReadonlyArray<Unit> = [kilogram, metre, second, ampere, kelvin, mole, candela, bit, radian]
  const inBases = product(
    bases.map((unit) => ({ unit, exponent: dimension[Object.keys(unit.dimension)[0]] ?? 0 })),
  )
  return [...named(), inBases].find((unit) => sameDimension(unit.dimension, dimension))
}
