import type * as D from '../model/dimensions'
import { difference, div, mul } from '../model/product'
import type { Unit } from '../model/unit'
import { hour } from './accepted'
import { define, named, scaled, shifted } from './define'
import { candela, gram, kelvin, kilogram, lumen, metre, second } from './si'
import {
  calorie,
  internationalCalorie,
  millimetreOfMercury,
  millimetreOfWater,
  standardGravity,
} from './technical'

/** yd = 0.9144 m, by the agreement of 1959. */
export const yard: Unit<D.Length> = /* @__PURE__ */ define('yd', '0.9144', metre)

/** ft, the international foot: 1/3 yd. */
export const foot: Unit<D.Length> = /* @__PURE__ */ define('ft', '1/3', yard)

/** in = 1/12 ft. */
export const inch: Unit<D.Length> = /* @__PURE__ */ define('in', '1/12', foot)

/** 1/1000 in. */
export const thou: Unit<D.Length> = /* @__PURE__ */ define('thou', '0.001', inch)

/** µin = 10⁻⁶ in. */
export const microinch: Unit<D.Length> = /* @__PURE__ */ define('µin', '1e-6', inch)

/** mi = 5280 ft. */
export const mile: Unit<D.Length> = /* @__PURE__ */ define('mi', '5280', foot)

/** ftm = 6 ft. */
export const fathom: Unit<D.Length> = /* @__PURE__ */ define('ftm', '6', foot)

/** 16.5 ft. */
export const rod: Unit<D.Length> = /* @__PURE__ */ define('rod', '16.5', foot)

/** ch = 66 ft. */
export const chain: Unit<D.Length> = /* @__PURE__ */ define('ch', '66', foot)

/** fur = 660 ft. */
export const furlong: Unit<D.Length> = /* @__PURE__ */ define('fur', '660', foot)

/** The typographic point, 1/72 in. The text `pt` means it where a length is expected. */
export const point: Unit<D.Length> = /* @__PURE__ */ define('point', '1/72', inch)

/** 12 points. */
export const pica: Unit<D.Length> = /* @__PURE__ */ define('pica', '12', point)

/** The US survey foot, 1200/3937 m. */
export const surveyFoot: Unit<D.Length> = /* @__PURE__ */ define('ft_survey', '1200/3937', metre)

/** 6 survey feet. */
export const surveyFathom: Unit<D.Length> = /* @__PURE__ */ define('ftm_survey', '6', surveyFoot)

/** 16.5 survey feet. */
export const surveyRod: Unit<D.Length> = /* @__PURE__ */ define('rod_survey', '16.5', surveyFoot)

/** 66 survey feet. */
export const surveyChain: Unit<D.Length> = /* @__PURE__ */ define('ch_survey', '66', surveyFoot)

/** 5280 survey feet. */
export const surveyMile: Unit<D.Length> = /* @__PURE__ */ define('mi_survey', '5280', surveyFoot)

/** in². */
export const squareInch: Unit<D.Area> = /* @__PURE__ */ mul(inch, inch)

/** ft². */
export const squareFoot: Unit<D.Area> = /* @__PURE__ */ mul(foot, foot)

/** yd². */
export const squareYard: Unit<D.Area> = /* @__PURE__ */ mul(yard, yard)

/** mi². */
export const squareMile: Unit<D.Area> = /* @__PURE__ */ mul(mile, mile)

/** ac = 43 560 ft². */
export const acre: Unit<D.Area> = /* @__PURE__ */ define('ac', '43560', squareFoot)

/** 43 560 square survey feet. */
export const surveyAcre: Unit<D.Area> = /* @__PURE__ */ define(
  'ac_survey',
  '43560',
  /* @__PURE__ */ mul(surveyFoot, surveyFoot),
)

/** cmil: the area of a circle 1/1000 in across. */
export const circularMil: Unit<D.Area> = /* @__PURE__ */ named(
  'cmil',
  /* @__PURE__ */ scaled('1/4', /* @__PURE__ */ mul(thou, thou), 1),
)

/** mph = mi/h. */
export const milePerHour: Unit<D.Speed> = /* @__PURE__ */ named('mph', /* @__PURE__ */ div(mile, hour))

/** lb = 0.453 592 37 kg, by the agreement of 1959. */
export const pound: Unit<D.Mass> = /* @__PURE__ */ define('lb', '0.45359237', kilogram)

/** oz = 1/16 lb. */
export const ounce: Unit<D.Mass> = /* @__PURE__ */ define('oz', '1/16', pound)

/** gr = 1/7000 lb. */
export const grain: Unit<D.Mass> = /* @__PURE__ */ define('gr', '1/7000', pound)

/** dwt = 24 gr. */
export const pennyweight: Unit<D.Mass> = /* @__PURE__ */ define('dwt', '24', grain)

/** ozt = 480 gr. */
export const troyOunce: Unit<D.Mass> = /* @__PURE__ */ define('ozt', '480', grain)

/** st = 14 lb. */
export const stone: Unit<D.Mass> = /* @__PURE__ */ define('st', '14', pound)

/** cwt = 100 lb. */
export const shortHundredweight: Unit<D.Mass> = /* @__PURE__ */ define('cwt', '100', pound)

/** 112 lb. */
export const longHundredweight: Unit<D.Mass> = /* @__PURE__ */ define('cwt_long', '112', pound)

/** ton = 2000 lb. */
export const shortTon: Unit<D.Mass> = /* @__PURE__ */ define('ton', '2000', pound)

/** 2240 lb. */
export const longTon: Unit<D.Mass> = /* @__PURE__ */ define('ton_long', '2240', pound)

/** As many milligrams as a short ton has troy ounces. */
export const assayTon: Unit<D.Mass> = /* @__PURE__ */ define('ton_assay', '175/6', gram)

/** lbf: the weight of 1 lb under standard gravity. */
export const poundForce: Unit<D.Force> = /* @__PURE__ */ named(
  'lbf',
  /* @__PURE__ */ mul(pound, standardGravity),
)

/** ozf = 1/16 lbf. */
export const ounceForce: Unit<D.Force> = /* @__PURE__ */ define('ozf', '1/16', poundForce)

/** 1000 lbf. */
export const kip: Unit<D.Force> = /* @__PURE__ */ define('kip', '1000', poundForce)

/** tonf = 2000 lbf. */
export const tonForce: Unit<D.Force> = /* @__PURE__ */ define('tonf', '2000', poundForce)

/** pdl = lb·ft/s². */
export const poundal: Unit<D.Force> = /* @__PURE__ */ named(
  'pdl',
  /* @__PURE__ */ div(/* @__PURE__ */ mul(pound, foot), /* @__PURE__ */ mul(second, second)),
)

/** 1 lbf·s²/ft. */
export const slug: Unit<D.Mass> = /* @__PURE__ */ named(
  'slug',
  /* @__PURE__ */ div(/* @__PURE__ */ mul(poundForce, /* @__PURE__ */ mul(second, second)), foot),
)

/** 1 lbf/in². */
export const psi: Unit<D.Pressure> = /* @__PURE__ */ named('psi', /* @__PURE__ */ div(poundForce, squareInch))

/** 1000 psi. */
export const ksi: Unit<D.Pressure> = /* @__PURE__ */ define('ksi', '1000', psi)

/** inHg = 25.4 mmHg. */
export const inchOfMercury: Unit<D.Pressure> = /* @__PURE__ */ define('inHg', '25.4', millimetreOfMercury)

/** ftHg = 12 inHg. */
export const footOfMercury: Unit<D.Pressure> = /* @__PURE__ */ define('ftHg', '12', inchOfMercury)

/** inH2O = 25.4 mmH2O. */
export const inchOfWater: Unit<D.Pressure> = /* @__PURE__ */ define('inH2O', '25.4', millimetreOfWater)

/** ftH2O = 12 inH2O. */
export const footOfWater: Unit<D.Pressure> = /* @__PURE__ */ define('ftH2O', '12', inchOfWater)

/** °R = 5/9 K. It serves as a point and as a difference. */
export const rankine: Unit<D.Temperature> = /* @__PURE__ */ define('°R', '5/9', kelvin)

/** °F, a point: 0 °F is 459.67 °R. */
export const fahrenheit: Unit<D.TemperaturePoint> = /* @__PURE__ */ named(
  '°F',
  /* @__PURE__ */ shifted('459.67', rankine),
)

/** Δ°F, a difference of 5/9 K. */
export const deltaFahrenheit: Unit<D.Temperature> = /* @__PURE__ */ difference(fahrenheit)

/** ft·lbf. */
export const footPound: Unit<D.Energy> = /* @__PURE__ */ mul(foot, poundForce)

/** in·lbf. */
export const inchPound: Unit<D.Energy> = /* @__PURE__ */ mul(inch, poundForce)

/** The International Table BTU: 1 BTU/(lb·°R) is 1 cal_IT/(g·K). */
export const btu: Unit<D.Energy> = /* @__PURE__ */ named(
  'BTU',
  /* @__PURE__ */ div(
    /* @__PURE__ */ mul(internationalCalorie, /* @__PURE__ */ mul(pound, rankine)),
    /* @__PURE__ */ mul(gram, kelvin),
  ),
)

/** 1 BTU_th/(lb·°R) is 1 cal/(g·K). */
export const thermochemicalBtu: Unit<D.Energy> = /* @__PURE__ */ named(
  'BTU_th',
  /* @__PURE__ */ div(
    /* @__PURE__ */ mul(calorie, /* @__PURE__ */ mul(pound, rankine)),
    /* @__PURE__ */ mul(gram, kelvin),
  ),
)

/** hp, the mechanical horsepower: 550 ft·lbf/s. */
export const horsepower: Unit<D.Power> = /* @__PURE__ */ define(
  'hp',
  '550',
  /* @__PURE__ */ div(footPound, second),
)

/** fc = 1 lm/ft². */
export const footcandle: Unit<D.Illuminance> = /* @__PURE__ */ named(
  'fc',
  /* @__PURE__ */ div(lumen, squareFoot),
)

/** ftL = 1/π cd/ft². */
export const footlambert: Unit<D.Luminance> = /* @__PURE__ */ named(
  'ftL',
  /* @__PURE__ */ scaled('1', /* @__PURE__ */ div(candela, squareFoot), -1),
)
