import type { Quotient } from '../model/algebra'
import type * as D from '../model/dimensions'
import { div, mul } from '../model/product'
import type { Unit } from '../model/unit'
import { litre } from './accepted'
import { foot, inch, mile, squareFoot, squareInch, squareYard, yard } from './customary'
import { define, named, scaled } from './define'
import { kilometre } from './multiples'

/** in³. */
export const cubicInch: Unit<D.Volume> = /* @__PURE__ */ mul(squareInch, inch)

/** ft³. */
export const cubicFoot: Unit<D.Volume> = /* @__PURE__ */ mul(squareFoot, foot)

/** yd³. */
export const cubicYard: Unit<D.Volume> = /* @__PURE__ */ mul(squareYard, yard)

/** gal, the US liquid gallon: 231 in³. */
export const gallon: Unit<D.Volume> = /* @__PURE__ */ define('gal', '231', cubicInch)

/** qt = 1/4 gal. */
export const quart: Unit<D.Volume> = /* @__PURE__ */ define('qt', '1/4', gallon)

/** pt = 1/8 gal. */
export const pint: Unit<D.Volume> = /* @__PURE__ */ define('pt', '1/8', gallon)

/** 1/16 gal. */
export const cup: Unit<D.Volume> = /* @__PURE__ */ define('cup', '1/16', gallon)

/** gi = 1/32 gal. */
export const gill: Unit<D.Volume> = /* @__PURE__ */ define('gi', '1/32', gallon)

/** fl_oz = 1/128 gal. */
export const fluidOunce: Unit<D.Volume> = /* @__PURE__ */ define('fl_oz', '1/128', gallon)

/** tbsp = 1/2 fl_oz. */
export const tablespoon: Unit<D.Volume> = /* @__PURE__ */ define('tbsp', '1/2', fluidOunce)

/** tsp = 1/3 tbsp. */
export const teaspoon: Unit<D.Volume> = /* @__PURE__ */ define('tsp', '1/3', tablespoon)

/** bbl, the oil barrel: 42 gal. */
export const barrel: Unit<D.Volume> = /* @__PURE__ */ define('bbl', '42', gallon)

/** bu, the US bushel: 2150.42 in³. */
export const bushel: Unit<D.Volume> = /* @__PURE__ */ define('bu', '2150.42', cubicInch)

/** pk = 1/4 bu. */
export const peck: Unit<D.Volume> = /* @__PURE__ */ define('pk', '1/4', bushel)

/** 1/32 bu. */
export const dryQuart: Unit<D.Volume> = /* @__PURE__ */ define('qt_dry', '1/32', bushel)

/** 1/64 bu. */
export const dryPint: Unit<D.Volume> = /* @__PURE__ */ define('pt_dry', '1/64', bushel)

/** 128 ft³. */
export const cord: Unit<D.Volume> = /* @__PURE__ */ define('cord', '128', cubicFoot)

/** 100 ft³. */
export const registerTon: Unit<D.Volume> = /* @__PURE__ */ define('ton_register', '100', cubicFoot)

/** 4.546 09 L. */
export const imperialGallon: Unit<D.Volume> = /* @__PURE__ */ define('gal_imp', '4.54609', litre)

/** 1/4 imperial gallon. */
export const imperialQuart: Unit<D.Volume> = /* @__PURE__ */ define('qt_imp', '1/4', imperialGallon)

/** 1/8 imperial gallon. */
export const imperialPint: Unit<D.Volume> = /* @__PURE__ */ define('pt_imp', '1/8', imperialGallon)

/** 1/32 imperial gallon. */
export const imperialGill: Unit<D.Volume> = /* @__PURE__ */ define('gi_imp', '1/32', imperialGallon)

/** 1/160 imperial gallon. */
export const imperialFluidOunce: Unit<D.Volume> = /* @__PURE__ */ define('fl_oz_imp', '1/160', imperialGallon)

/** mpg = mi/gal. */
export const milePerGallon: Unit<Quotient<D.Length, D.Volume>> = /* @__PURE__ */ named(
  'mpg',
  /* @__PURE__ */ div(mile, gallon),
)

/** L/(100 km). */
export const litrePerHundredKilometres: Unit<D.Area> = /* @__PURE__ */ div(
  litre,
  /* @__PURE__ */ scaled('100', kilometre),
)
