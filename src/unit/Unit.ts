/**
 * Units of measurement: exact, immutable, and with their dimension in their type.
 *
 * @module
 */
export type { Definition, Factor, Prefixes, Unit } from './model/unit'
export { isDifference, isLevel, isPoint } from './model/unit'
export { alternate, annotate, base, transform } from './model/construction'
export { logarithmic, prefix, scale, shift } from './model/scaling'
export { difference, div, factors, inverse, mul, one } from './model/product'
export { tryPow, pow, root } from './model/power'
export { inBaseUnits, isSystemUnit, systemUnit } from './model/system'
export { as, converter, is, isCompatible, isEquivalent } from './model/conversion'
export { Eq, Group, Ord } from './model/instances'
export { parseStandard as parse } from './text/parse'
export { Show } from './text/show'
export type { ConversionError } from './model/conversion'
