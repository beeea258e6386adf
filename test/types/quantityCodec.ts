import {
  Codec,
  Dimension,
  Float64,
  type Quantity,
  type QuantityRange,
  type Unit,
  Units,
} from 'lawful-algebra'

const F = Float64.Field
const length = Codec.quantity(F)(Codec.Float64, { expected: Units.foot })
const unknown = Codec.quantity(F)(Codec.Float64)
const band = Codec.quantityRange(F)(Codec.Float64, { expected: Dimension.Speed })
const unit = Codec.unit({ expected: Units.celsius })

export const narrowed: Quantity.Quantity<number, Dimension.Length> = length._A
export const range: QuantityRange.QuantityRange<number, Dimension.Speed> = band._A
export const scale: Unit.Unit<Dimension.TemperaturePoint> = unit._A
// @ts-expect-error A length is no mass.
export const mass: Quantity.Quantity<number, Dimension.Mass> = length._A
// @ts-expect-error Without `expected`, the dimension is known only at run time.
export const loose: Quantity.Quantity<number, Dimension.Length> = unknown._A
