import { type Dimension, exponentOf, type Kind, kinds, sameDimension, type Without } from './algebra'
import { alternate } from './construction'
import { equals } from './identity'
import { one, product } from './product'
import { perUnit, type Unit } from './unit'

const overFactors = (
  unit: Unit,
  reduce: (unit: Unit) => Unit,
  keep: (unit: Unit, parent: Unit) => boolean,
): Unit => {
  const { definition: d } = unit
  if (d._tag === 'Base') return unit
  if (d._tag === 'Product')
    return product(d.factors.map(({ unit, exponent }) => ({ unit: reduce(unit), exponent })))
  if (d._tag !== 'Alternate') return reduce(d.unit)
  if (keep(unit, d.unit)) return unit
  // A kind given to a scaled unit has no coherent unit to carry it, so it gets one under its own name.
  const added = kinds.filter(
    (kind) => exponentOf(unit.dimension, kind) !== exponentOf(d.unit.dimension, kind),
  )
  const carriers = added.map((kind) => alternate(kind, { kind: kind as Kind })(one))
  return product([reduce(d.unit), ...carriers].map((unit) => ({ unit, exponent: 1 })))
}

const system: (unit: Unit) => Unit = /* @__PURE__ */ perUnit((unit) =>
  overFactors(unit, system, (_, parent) => isSystemUnit(parent)),
)

const expansion: (unit: Unit) => Unit = /* @__PURE__ */ perUnit((unit) =>
  overFactors(
    unit,
    expansion,
    (self, parent) => !sameDimension(self.dimension, parent.dimension) && isSystemUnit(parent),
  ),
)

/** The unscaled unit from which a unit derives: m/s for km/h, N for kN, K for °C, rad/s for rpm, W for dBm. */
export const systemUnit = <D extends Dimension>(unit: Unit<D>): Unit<Without<D, 'point' | 'level'>> =>
  system(unit) as Unit<Without<D, 'point' | 'level'>>

/** Whether a unit is coherent: its own system unit. An annotated unit is not. */
export const isSystemUnit = (unit: Unit): boolean => equals(unit, system(unit))

/** The system unit written in base units: kg·m/s² for kN. Units that carry a kind, such as rad and Hz, stay. */
export const inBaseUnits = <D extends Dimension>(unit: Unit<D>): Unit<Without<D, 'point' | 'level'>> =>
  expansion(unit) as Unit<Without<D, 'point' | 'level'>>
