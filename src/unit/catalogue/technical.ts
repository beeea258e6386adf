import type { Quotient, Raised } from '../model/algebra'
import type * as D from '../model/dimensions'
import { div, inverse, mul } from '../model/product'
import type { Unit } from '../model/unit'
import { define, metric, named, scaled } from './define'
import {
  ampere,
  becquerel,
  candela,
  coulomb,
  gram,
  gray,
  joule,
  kelvin,
  kilogram,
  lux,
  metre,
  metrePerSecond,
  metrePerSecondSquared,
  pascal,
  second,
  sievert,
  squareMetre,
  tesla,
  watt,
  weber,
} from './si'

/** g_n = 9.806 65 m/s². */
export const standardGravity: Unit<D.Acceleration> = /* @__PURE__ */ define(
  'g_n',
  '9.80665',
  metrePerSecondSquared,
)

/** gf: the weight of 1 g under standard gravity. */
export const gramForce: Unit<D.Force> = /* @__PURE__ */ named(
  'gf',
  /* @__PURE__ */ mul(gram, standardGravity),
  metric,
)

/** kp = 1 kgf. */
export const kilopond: Unit<D.Force> = /* @__PURE__ */ named(
  'kp',
  /* @__PURE__ */ mul(kilogram, standardGravity),
)

/** 100 kPa. */
export const bar: Unit<D.Pressure> = /* @__PURE__ */ define('bar', '1e5', pascal, metric)

/** atm = 101 325 Pa. */
export const atmosphere: Unit<D.Pressure> = /* @__PURE__ */ define('atm', '101325', pascal)

/** at = 1 kp/cm². */
export const technicalAtmosphere: Unit<D.Pressure> = /* @__PURE__ */ define(
  'at',
  '1e4',
  /* @__PURE__ */ div(kilopond, squareMetre),
)

/** Torr = 1/760 atm. */
export const torr: Unit<D.Pressure> = /* @__PURE__ */ define('Torr', '1/760', atmosphere, metric)

/** mmH2O: 1 mm of 1000 kg/m³ under standard gravity. */
export const millimetreOfWater: Unit<D.Pressure> = /* @__PURE__ */ named(
  'mmH2O',
  /* @__PURE__ */ div(kilopond, squareMetre),
)

/** cmH2O = 10 mmH2O. */
export const centimetreOfWater: Unit<D.Pressure> = /* @__PURE__ */ define('cmH2O', '10', millimetreOfWater)

/** mH2O = 1000 mmH2O. */
export const metreOfWater: Unit<D.Pressure> = /* @__PURE__ */ define('mH2O', '1000', millimetreOfWater)

/** mmHg: 1 mm of 13 595.1 kg/m³ under standard gravity. */
export const millimetreOfMercury: Unit<D.Pressure> = /* @__PURE__ */ define(
  'mmHg',
  '13.5951',
  millimetreOfWater,
)

/** cmHg = 10 mmHg. */
export const centimetreOfMercury: Unit<D.Pressure> = /* @__PURE__ */ define('cmHg', '10', millimetreOfMercury)

/** cal, the thermochemical calorie of 4.184 J. */
export const calorie: Unit<D.Energy> = /* @__PURE__ */ define('cal', '4.184', joule, metric)

/** The International Table calorie of 4.1868 J. */
export const internationalCalorie: Unit<D.Energy> = /* @__PURE__ */ define('cal_IT', '4.1868', joule, metric)

/** 75 kp·m/s. */
export const metricHorsepower: Unit<D.Power> = /* @__PURE__ */ define(
  'hp_metric',
  '75',
  /* @__PURE__ */ mul(kilopond, metrePerSecond),
)

/** 746 W. */
export const electricHorsepower: Unit<D.Power> = /* @__PURE__ */ define('hp_electric', '746', watt)

/** Gal = 1 cm/s². */
export const galileo: Unit<D.Acceleration> = /* @__PURE__ */ define(
  'Gal',
  '0.01',
  metrePerSecondSquared,
  metric,
)

/** dyn = g·cm/s². */
export const dyne: Unit<D.Force> = /* @__PURE__ */ named('dyn', /* @__PURE__ */ mul(gram, galileo), metric)

/** 1 dyn·cm. */
export const erg: Unit<D.Energy> = /* @__PURE__ */ define(
  'erg',
  '0.01',
  /* @__PURE__ */ mul(dyne, metre),
  metric,
)

/** P = 0.1 Pa·s. */
export const poise: Unit<D.DynamicViscosity> = /* @__PURE__ */ define(
  'P',
  '0.1',
  /* @__PURE__ */ mul(pascal, second),
  metric,
)

/** 1/P. */
export const rhe: Unit<Raised<D.DynamicViscosity, -1>> = /* @__PURE__ */ named(
  'rhe',
  /* @__PURE__ */ inverse(poise),
)

/** St = 1 cm²/s. */
export const stokes: Unit<D.Diffusivity> = /* @__PURE__ */ define(
  'St',
  '1e-4',
  /* @__PURE__ */ div(squareMetre, second),
  metric,
)

/** 1/cm. */
export const kayser: Unit<D.Wavenumber> = /* @__PURE__ */ define(
  'kayser',
  '100',
  /* @__PURE__ */ inverse(metre),
)

/** G, which corresponds to 10⁻⁴ T. */
export const gauss: Unit<D.MagneticFluxDensity> = /* @__PURE__ */ define('G', '1e-4', tesla, metric)

/** γ = 1 nT. */
export const gamma: Unit<D.MagneticFluxDensity> = /* @__PURE__ */ define('γ', '1e-9', tesla)

/** Mx, which corresponds to 10⁻⁸ Wb. */
export const maxwell: Unit<D.MagneticFlux> = /* @__PURE__ */ define('Mx', '1e-8', weber, metric)

/** Gi, which corresponds to 10/4π A. */
export const gilbert: Unit<D.Current> = /* @__PURE__ */ named(
  'Gi',
  /* @__PURE__ */ scaled('10/4', ampere, -1),
)

/** Oe = 1 Gi/cm. */
export const oersted: Unit<Quotient<D.Current, D.Length>> = /* @__PURE__ */ define(
  'Oe',
  '100',
  /* @__PURE__ */ div(gilbert, metre),
  metric,
)

/** Fr, which corresponds to 1/2 997 924 580 C. */
export const franklin: Unit<D.Charge> = /* @__PURE__ */ define('Fr', '1/2997924580', coulomb)

/** sb = 1 cd/cm². */
export const stilb: Unit<D.Luminance> = /* @__PURE__ */ define(
  'sb',
  '1e4',
  /* @__PURE__ */ div(candela, squareMetre),
)

/** 1/π sb. */
export const lambert: Unit<D.Luminance> = /* @__PURE__ */ named(
  'lambert',
  /* @__PURE__ */ scaled('1', stilb, -1),
)

/** ph = 1 lm/cm². */
export const phot: Unit<D.Illuminance> = /* @__PURE__ */ define('ph', '1e4', lux)

/** Ci = 37 GBq. */
export const curie: Unit<D.Activity> = /* @__PURE__ */ define('Ci', '3.7e10', becquerel, metric)

/** The rad of radiology, 0.01 Gy. The text `rad` is the radian. */
export const radDose: Unit<D.AbsorbedDose> = /* @__PURE__ */ define('rad_dose', '0.01', gray, metric)

/** 0.01 Sv. */
export const rem: Unit<D.EquivalentDose> = /* @__PURE__ */ define('rem', '0.01', sievert, metric)

/** R = 258 µC/kg. */
export const roentgen: Unit<Quotient<D.Charge, D.Mass>> = /* @__PURE__ */ define(
  'R',
  '2.58e-4',
  /* @__PURE__ */ div(coulomb, kilogram),
  metric,
)

/** 1 g/km. */
export const tex: Unit<Quotient<D.Mass, D.Length>> = /* @__PURE__ */ define(
  'tex',
  '0.001',
  /* @__PURE__ */ div(gram, metre),
  metric,
)

/** den = 1 g per 9 km. */
export const denier: Unit<Quotient<D.Mass, D.Length>> = /* @__PURE__ */ define('den', '1/9', tex)

/** 0.155 m²·K/W. */
export const clo: Unit<Quotient<D.Temperature, D.Irradiance>> = /* @__PURE__ */ define(
  'clo',
  '0.155',
  /* @__PURE__ */ div(/* @__PURE__ */ mul(squareMetre, kelvin), watt),
)

/** 1/MK: a colour temperature of T kelvins is 10⁶/T mired. */
export const mired: Unit<Raised<D.Temperature, -1>> = /* @__PURE__ */ define(
  'mired',
  '1e-6',
  /* @__PURE__ */ inverse(kelvin),
)
