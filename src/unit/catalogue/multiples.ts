import { centi, giga, hecto, kilo, mega, micro, milli, nano } from '../Prefix'
import type * as D from '../model/dimensions'
import { div, mul } from '../model/product'
import type { Unit } from '../model/unit'
import { hour, litre, wattHour } from './accepted'
import { prefixed } from './define'
import {
  ampere,
  cubicMetre,
  gram,
  hertz,
  joule,
  kilogram,
  metre,
  newton,
  ohm,
  pascal,
  radian,
  second,
  volt,
  watt,
} from './si'
import { bar, calorie } from './technical'

/** km. */
export const kilometre: Unit<D.Length> = /* @__PURE__ */ prefixed(kilo, metre)

/** cm. */
export const centimetre: Unit<D.Length> = /* @__PURE__ */ prefixed(centi, metre)

/** mm. */
export const millimetre: Unit<D.Length> = /* @__PURE__ */ prefixed(milli, metre)

/** µm. */
export const micrometre: Unit<D.Length> = /* @__PURE__ */ prefixed(micro, metre)

/** nm. */
export const nanometre: Unit<D.Length> = /* @__PURE__ */ prefixed(nano, metre)

/** mg. */
export const milligram: Unit<D.Mass> = /* @__PURE__ */ prefixed(milli, gram)

/** µg. */
export const microgram: Unit<D.Mass> = /* @__PURE__ */ prefixed(micro, gram)

/** ms. */
export const millisecond: Unit<D.Time> = /* @__PURE__ */ prefixed(milli, second)

/** µs. */
export const microsecond: Unit<D.Time> = /* @__PURE__ */ prefixed(micro, second)

/** ns. */
export const nanosecond: Unit<D.Time> = /* @__PURE__ */ prefixed(nano, second)

/** mA. */
export const milliampere: Unit<D.Current> = /* @__PURE__ */ prefixed(milli, ampere)

/** hL. */
export const hectolitre: Unit<D.Volume> = /* @__PURE__ */ prefixed(hecto, litre)

/** mL. */
export const millilitre: Unit<D.Volume> = /* @__PURE__ */ prefixed(milli, litre)

/** kHz. */
export const kilohertz: Unit<D.Frequency> = /* @__PURE__ */ prefixed(kilo, hertz)

/** MHz. */
export const megahertz: Unit<D.Frequency> = /* @__PURE__ */ prefixed(mega, hertz)

/** GHz. */
export const gigahertz: Unit<D.Frequency> = /* @__PURE__ */ prefixed(giga, hertz)

/** kN. */
export const kilonewton: Unit<D.Force> = /* @__PURE__ */ prefixed(kilo, newton)

/** mN. */
export const millinewton: Unit<D.Force> = /* @__PURE__ */ prefixed(milli, newton)

/** hPa. */
export const hectopascal: Unit<D.Pressure> = /* @__PURE__ */ prefixed(hecto, pascal)

/** kPa. */
export const kilopascal: Unit<D.Pressure> = /* @__PURE__ */ prefixed(kilo, pascal)

/** MPa. */
export const megapascal: Unit<D.Pressure> = /* @__PURE__ */ prefixed(mega, pascal)

/** mbar. */
export const millibar: Unit<D.Pressure> = /* @__PURE__ */ prefixed(milli, bar)

/** mJ. */
export const millijoule: Unit<D.Energy> = /* @__PURE__ */ prefixed(milli, joule)

/** kJ. */
export const kilojoule: Unit<D.Energy> = /* @__PURE__ */ prefixed(kilo, joule)

/** MJ. */
export const megajoule: Unit<D.Energy> = /* @__PURE__ */ prefixed(mega, joule)

/** kWh. */
export const kilowattHour: Unit<D.Energy> = /* @__PURE__ */ prefixed(kilo, wattHour)

/** kcal. */
export const kilocalorie: Unit<D.Energy> = /* @__PURE__ */ prefixed(kilo, calorie)

/** mW. */
export const milliwatt: Unit<D.Power> = /* @__PURE__ */ prefixed(milli, watt)

/** kW. */
export const kilowatt: Unit<D.Power> = /* @__PURE__ */ prefixed(kilo, watt)

/** MW. */
export const megawatt: Unit<D.Power> = /* @__PURE__ */ prefixed(mega, watt)

/** mV. */
export const millivolt: Unit<D.Voltage> = /* @__PURE__ */ prefixed(milli, volt)

/** kV. */
export const kilovolt: Unit<D.Voltage> = /* @__PURE__ */ prefixed(kilo, volt)

/** kΩ. */
export const kiloohm: Unit<D.Resistance> = /* @__PURE__ */ prefixed(kilo, ohm)

/** km². */
export const squareKilometre: Unit<D.Area> = /* @__PURE__ */ mul(kilometre, kilometre)

/** cm². */
export const squareCentimetre: Unit<D.Area> = /* @__PURE__ */ mul(centimetre, centimetre)

/** mm². */
export const squareMillimetre: Unit<D.Area> = /* @__PURE__ */ mul(millimetre, millimetre)

/** cm³, which equals 1 mL. */
export const cubicCentimetre: Unit<D.Volume> = /* @__PURE__ */ mul(squareCentimetre, centimetre)

/** km/h. */
export const kilometrePerHour: Unit<D.Speed> = /* @__PURE__ */ div(kilometre, hour)

/** rad/s. */
export const radianPerSecond: Unit<D.AngularVelocity> = /* @__PURE__ */ div(radian, second)

/** N·m. */
export const newtonMetre: Unit<D.Energy> = /* @__PURE__ */ mul(newton, metre)

/** Pa·s. */
export const pascalSecond: Unit<D.DynamicViscosity> = /* @__PURE__ */ mul(pascal, second)

/** kg/m³. */
export const kilogramPerCubicMetre: Unit<D.Density> = /* @__PURE__ */ div(kilogram, cubicMetre)
