import { milli } from '../Prefix'
import type { With } from '../model/algebra'
import { base } from '../model/construction'
import type * as D from '../model/dimensions'
import { div, mul, one } from '../model/product'
import type { Unit } from '../model/unit'
import { binary, define, level, metric, named, prefixed, scaled } from './define'
import {
  ampere,
  cubicMetre,
  gram,
  joule,
  kilogram,
  metre,
  metrePerSecond,
  mole,
  radian,
  second,
  squareMetre,
  volt,
  watt,
} from './si'

/** min = 60 s. */
export const minute: Unit<D.Time> = /* @__PURE__ */ define('min', '60', second)

/** h = 60 min. */
export const hour: Unit<D.Time> = /* @__PURE__ */ define('h', '60', minute)

/** d = 24 h. */
export const day: Unit<D.Time> = /* @__PURE__ */ define('d', '24', hour)

/** wk = 7 d. */
export const week: Unit<D.Time> = /* @__PURE__ */ define('wk', '7', day)

/** yr, the Julian year of 365.25 d. */
export const year: Unit<D.Time> = /* @__PURE__ */ define('yr', '365.25', day)

/** 365 d. */
export const commonYear: Unit<D.Time> = /* @__PURE__ */ define('yr_common', '365', day)

/** 10 ns. */
export const shake: Unit<D.Time> = /* @__PURE__ */ define('shake', '1e-8', second)

/** rev = 2π rad. */
export const revolution: Unit<D.Angle> = /* @__PURE__ */ named('rev', /* @__PURE__ */ scaled('2', radian, 1))

/** ° = 1/360 rev. */
export const degree: Unit<D.Angle> = /* @__PURE__ */ define('°', '1/360', revolution)

/** ′ = 1/60°. */
export const arcminute: Unit<D.Angle> = /* @__PURE__ */ define('′', '1/60', degree)

/** ″ = 1/60′. */
export const arcsecond: Unit<D.Angle> = /* @__PURE__ */ define('″', '1/60', arcminute)

/** gon = 1/400 rev. */
export const gon: Unit<D.Angle> = /* @__PURE__ */ define('gon', '1/400', revolution, metric)

/** The NATO mil, 1/6400 rev. */
export const angularMil: Unit<D.Angle> = /* @__PURE__ */ define('mil_angle', '1/6400', revolution)

/** rpm = rev/min. It becomes Hz only through an equivalence. */
export const revolutionPerMinute: Unit<D.AngularVelocity> = /* @__PURE__ */ named(
  'rpm',
  /* @__PURE__ */ div(revolution, minute),
)

/** au = 149 597 870 700 m. */
export const astronomicalUnit: Unit<D.Length> = /* @__PURE__ */ define('au', '149597870700', metre)

/** pc = 648 000/π au. */
export const parsec: Unit<D.Length> = /* @__PURE__ */ named(
  'pc',
  /* @__PURE__ */ scaled('648000', astronomicalUnit, -1),
  metric,
)

/** ly: the path of light in a Julian year. */
export const lightYear: Unit<D.Length> = /* @__PURE__ */ define(
  'ly',
  '299792458',
  /* @__PURE__ */ mul(metrePerSecond, year),
)

/** Å = 0.1 nm. */
export const angstrom: Unit<D.Length> = /* @__PURE__ */ define('Å', '1e-10', metre)

/** nmi = 1852 m. */
export const nauticalMile: Unit<D.Length> = /* @__PURE__ */ define('nmi', '1852', metre)

/** kn = nmi/h. */
export const knot: Unit<D.Speed> = /* @__PURE__ */ named('kn', /* @__PURE__ */ div(nauticalMile, hour))

/** a = 100 m². */
export const are: Unit<D.Area> = /* @__PURE__ */ define('a', '100', squareMetre)

/** ha = 100 a. */
export const hectare: Unit<D.Area> = /* @__PURE__ */ define('ha', '100', are)

/** 100 fm². */
export const barn: Unit<D.Area> = /* @__PURE__ */ define('barn', '1e-28', squareMetre, metric)

/** L = 1 dm³. */
export const litre: Unit<D.Volume> = /* @__PURE__ */ define('L', '0.001', cubicMetre, metric)

/** 1 m³ of wood. */
export const stere: Unit<D.Volume> = /* @__PURE__ */ named('stere', cubicMetre)

/** t = 1000 kg. */
export const tonne: Unit<D.Mass> = /* @__PURE__ */ define('t', '1000', kilogram, metric)

/** ct = 200 mg. */
export const carat: Unit<D.Mass> = /* @__PURE__ */ define('ct', '0.2', gram)

/** Da. It is measured, not defined: this is the CODATA 2022 value. */
export const dalton: Unit<D.Mass> = /* @__PURE__ */ define('Da', '1.66053906892e-27', kilogram, metric)

/** eV: the elementary charge times 1 V. */
export const electronvolt: Unit<D.Energy> = /* @__PURE__ */ define('eV', '1.602176634e-19', joule, metric)

/** Wh = W·h. */
export const wattHour: Unit<D.Energy> = /* @__PURE__ */ named('Wh', /* @__PURE__ */ mul(watt, hour), metric)

/** Ah = A·h. */
export const ampereHour: Unit<D.Charge> = /* @__PURE__ */ named(
  'Ah',
  /* @__PURE__ */ mul(ampere, hour),
  metric,
)

/** VA = V·A. */
export const voltAmpere: Unit<D.Power> = /* @__PURE__ */ named(
  'VA',
  /* @__PURE__ */ mul(volt, ampere),
  metric,
)

/** % = 1/100. */
export const percent: Unit<D.Dimensionless> = /* @__PURE__ */ define('%', '0.01', one)

/** ‰ = 1/1000. */
export const permille: Unit<D.Dimensionless> = /* @__PURE__ */ define('‰', '0.001', one)

/** ppm = 10⁻⁶. */
export const partPerMillion: Unit<D.Dimensionless> = /* @__PURE__ */ define('ppm', '1e-6', one)

/** ppb = 10⁻⁹. */
export const partPerBillion: Unit<D.Dimensionless> = /* @__PURE__ */ define('ppb', '1e-9', one)

/** bit. It takes the binary prefixes too. */
export const bit: Unit<D.Information> = /* @__PURE__ */ base('bit', 'information', binary)

/** B = 8 bit. It takes the binary prefixes too. */
export const byte: Unit<D.Information> = /* @__PURE__ */ define('B', '8', bit, binary)

/** bps = bit/s. */
export const bitPerSecond: Unit<D.DataRate> = /* @__PURE__ */ named(
  'bps',
  /* @__PURE__ */ div(bit, second),
  binary,
)

/** dB: x dB is a power ratio of 10^(x/10). */
export const decibel: Unit<D.Gain> = /* @__PURE__ */ level('dB', '10', one)

/** dBW: x dBW is 10^(x/10) W. */
export const decibelWatt: Unit<D.PowerLevel> = /* @__PURE__ */ level('dBW', '10', watt)

/** dBm: x dBm is 10^(x/10) mW. */
export const decibelMilliwatt: Unit<D.PowerLevel> = /* @__PURE__ */ level(
  'dBm',
  '10',
  /* @__PURE__ */ prefixed(milli, watt),
)

/** pH x is 10^−x mol/L, with activity taken as concentration. */
export const pH: Unit<With<D.Concentration, 'level'>> = /* @__PURE__ */ level(
  'pH',
  '-1',
  /* @__PURE__ */ div(mole, litre),
)
