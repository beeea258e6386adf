import { base } from '../model/construction'
import type * as D from '../model/dimensions'
import { difference, div, inverse, mul, one } from '../model/product'
import type { Unit } from '../model/unit'
import { define, metric, named, ofKind, shifted } from './define'

/** m, the SI unit of length. */
export const metre: Unit<D.Length> = /* @__PURE__ */ base('m', 'length', metric)

/** kg, the SI unit of mass. Prefixes go on the gram. */
export const kilogram: Unit<D.Mass> = /* @__PURE__ */ base('kg', 'mass')

/** s, the SI unit of time. */
export const second: Unit<D.Time> = /* @__PURE__ */ base('s', 'time', metric)

/** A, the SI unit of electric current. */
export const ampere: Unit<D.Current> = /* @__PURE__ */ base('A', 'current', metric)

/** K. It serves as a point and as a difference. */
export const kelvin: Unit<D.Temperature> = /* @__PURE__ */ base('K', 'temperature', metric)

/** mol, the SI unit of amount of substance. */
export const mole: Unit<D.Amount> = /* @__PURE__ */ base('mol', 'amount', metric)

/** cd, the SI unit of luminous intensity. */
export const candela: Unit<D.LuminousIntensity> = /* @__PURE__ */ base('cd', 'luminousIntensity', metric)

/** g. */
export const gram: Unit<D.Mass> = /* @__PURE__ */ define('g', '0.001', kilogram, metric)

/** m². */
export const squareMetre: Unit<D.Area> = /* @__PURE__ */ mul(metre, metre)

/** m³. */
export const cubicMetre: Unit<D.Volume> = /* @__PURE__ */ mul(squareMetre, metre)

/** m/s. */
export const metrePerSecond: Unit<D.Speed> = /* @__PURE__ */ div(metre, second)

/** m/s². */
export const metrePerSecondSquared: Unit<D.Acceleration> = /* @__PURE__ */ div(metrePerSecond, second)

/** rad. */
export const radian: Unit<D.Angle> = /* @__PURE__ */ ofKind('rad', 'angle', one)

/** sr = rad². */
export const steradian: Unit<D.SolidAngle> = /* @__PURE__ */ named(
  'sr',
  /* @__PURE__ */ mul(radian, radian),
  metric,
)

/** Hz: one cycle a second. */
export const hertz: Unit<D.Frequency> = /* @__PURE__ */ ofKind('Hz', 'cycle', /* @__PURE__ */ inverse(second))

/** N = kg·m/s². */
export const newton: Unit<D.Force> = /* @__PURE__ */ named(
  'N',
  /* @__PURE__ */ mul(kilogram, metrePerSecondSquared),
  metric,
)

/** Pa = N/m². */
export const pascal: Unit<D.Pressure> = /* @__PURE__ */ named(
  'Pa',
  /* @__PURE__ */ div(newton, squareMetre),
  metric,
)

/** J = N·m. */
export const joule: Unit<D.Energy> = /* @__PURE__ */ named('J', /* @__PURE__ */ mul(newton, metre), metric)

/** W = J/s. */
export const watt: Unit<D.Power> = /* @__PURE__ */ named('W', /* @__PURE__ */ div(joule, second), metric)

/** C = A·s. */
export const coulomb: Unit<D.Charge> = /* @__PURE__ */ named('C', /* @__PURE__ */ mul(ampere, second), metric)

/** V = W/A. */
export const volt: Unit<D.Voltage> = /* @__PURE__ */ named('V', /* @__PURE__ */ div(watt, ampere), metric)

/** F = C/V. */
export const farad: Unit<D.Capacitance> = /* @__PURE__ */ named(
  'F',
  /* @__PURE__ */ div(coulomb, volt),
  metric,
)

/** Ω = V/A. */
export const ohm: Unit<D.Resistance> = /* @__PURE__ */ named('Ω', /* @__PURE__ */ div(volt, ampere), metric)

/** S = A/V. */
export const siemens: Unit<D.Conductance> = /* @__PURE__ */ named(
  'S',
  /* @__PURE__ */ div(ampere, volt),
  metric,
)

/** Wb = V·s. */
export const weber: Unit<D.MagneticFlux> = /* @__PURE__ */ named(
  'Wb',
  /* @__PURE__ */ mul(volt, second),
  metric,
)

/** T = Wb/m². */
export const tesla: Unit<D.MagneticFluxDensity> = /* @__PURE__ */ named(
  'T',
  /* @__PURE__ */ div(weber, squareMetre),
  metric,
)

/** H = Wb/A. */
export const henry: Unit<D.Inductance> = /* @__PURE__ */ named(
  'H',
  /* @__PURE__ */ div(weber, ampere),
  metric,
)

/** °C, a point: 0 °C is 273.15 K. */
export const celsius: Unit<D.TemperaturePoint> = /* @__PURE__ */ named(
  '°C',
  /* @__PURE__ */ shifted('273.15', kelvin),
  metric,
)

/** Δ°C, a difference of 1 K. */
export const deltaCelsius: Unit<D.Temperature> = /* @__PURE__ */ difference(celsius)

/** lm = cd·sr. */
export const lumen: Unit<D.LuminousFlux> = /* @__PURE__ */ named(
  'lm',
  /* @__PURE__ */ mul(candela, steradian),
  metric,
)

/** lx = lm/m². */
export const lux: Unit<D.Illuminance> = /* @__PURE__ */ named(
  'lx',
  /* @__PURE__ */ div(lumen, squareMetre),
  metric,
)

/** Bq: one decay a second. */
export const becquerel: Unit<D.Activity> = /* @__PURE__ */ ofKind(
  'Bq',
  'decay',
  /* @__PURE__ */ inverse(second),
)

/** Gy: an absorbed dose of 1 J/kg. */
export const gray: Unit<D.AbsorbedDose> = /* @__PURE__ */ ofKind(
  'Gy',
  'absorbedDose',
  /* @__PURE__ */ div(joule, kilogram),
)

/** Sv: an equivalent dose of 1 J/kg. */
export const sievert: Unit<D.EquivalentDose> = /* @__PURE__ */ ofKind(
  'Sv',
  'equivalentDose',
  /* @__PURE__ */ div(joule, kilogram),
)

/** kat = mol/s. */
export const katal: Unit<D.CatalyticActivity> = /* @__PURE__ */ named(
  'kat',
  /* @__PURE__ */ div(mole, second),
  metric,
)
