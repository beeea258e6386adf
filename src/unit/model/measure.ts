import * as E from '#fp/Either'
import { type LimitExceeded, limitExceeded } from '../../algebra/errors'
import * as Converter from '../Converter'
import * as Magnitude from '../magnitude'
import { combine, type Dimension, physical } from './algebra'
import { keyOf } from './identity'
import { andThen, bitsOf, converterKey, isAffine, prefixConverter, scaleBy, slope, splitScale } from './steps'
import { type Factor, perUnit, type Unit } from './unit'

/** The most bits that the exact size of a product of units may take. */
const maxBits = 65_536

/** What a conversion needs to know of a unit. */
export interface Measure {
  /** To the system unit; for a product with levels among its factors, the linear part alone. */
  readonly converter: Converter.Converter
  /** The exponents of the base units, by key. */
  readonly bases: Dimension
  /** The exponents of the non-linear parts of a product's factors, by key. */
  readonly curves: Dimension
}

/** Whether a unit is a product with levels among its factors. */
export const hasCurves = ({ curves }: Measure): boolean => Object.keys(curves).length > 0

/**
 * A unit as a factor of a product. A gain keeps its scale, so that dB/km converts to B/m. A level with a reference
 * does not scale (dBm/Hz is no thousandth of dBm/kHz), which `isRigid` reports.
 */
export const asFactor = (unit: Unit, whole: Measure): Measure => {
  if (hasCurves(whole) || isAffine(whole.converter)) return whole
  if (Object.keys(physical(unit.dimension)).length > 0)
    return { ...whole, converter: Converter.identity, curves: { [`!${keyOf(unit)}`]: 1 } }
  const [scale, curve] = splitScale(whole.converter)
  return { ...whole, converter: scale, curves: { [converterKey(curve)]: 1 } }
}

/** Whether a product has a factor that is a level with a reference. */
export const isRigid = ({ curves }: Measure): boolean =>
  Object.keys(curves).some((key) => key.startsWith('!'))

const ofProduct = (factors: ReadonlyArray<Factor>): E.Either<LimitExceeded, Measure> => {
  const parts: Array<readonly [Measure, number]> = []
  let size = Magnitude.one
  let bits = 0
  for (const { unit, exponent } of factors) {
    const whole = measure(unit)
    if (E.isLeft(whole)) return whole
    const part = asFactor(unit, whole.right)
    const step = slope(part.converter)
    bits += Math.max(1, bitsOf(step)) * Math.abs(exponent)
    if (bits > maxBits) return E.left(limitExceeded('The number of bits in the size of a unit', maxBits))
    size = Magnitude.mul(size, Magnitude.pow(step, exponent))
    parts.push([part, exponent])
  }
  return E.right({
    converter: scaleBy(size),
    bases: combine(parts.map(([{ bases }, exponent]) => [bases, exponent])),
    curves: combine(parts.map(([{ curves }, exponent]) => [curves, exponent])),
  })
}

const through = (
  unit: Unit,
  f: (converter: Converter.Converter) => Converter.Converter,
): E.Either<LimitExceeded, Measure> =>
  E.map((inner: Measure) => ({ ...inner, converter: f(inner.converter) }))(measure(unit))

/** Works out a unit's exact relation to its system unit, once. */
export const measure: (unit: Unit) => E.Either<LimitExceeded, Measure> = /* @__PURE__ */ perUnit((unit) => {
  const { definition: d } = unit
  switch (d._tag) {
    case 'Base':
      return E.right({ converter: Converter.identity, bases: { [keyOf(unit)]: 1 }, curves: {} })
    case 'Alternate':
    case 'Annotated':
      return measure(d.unit)
    case 'Prefixed':
      return through(d.unit, (rest) => andThen(prefixConverter(d.prefix), rest))
    case 'Transformed':
      return through(d.unit, (rest) => andThen(d.converter, rest))
    case 'Difference':
      return through(d.unit, (whole) => scaleBy(slope(whole)))
    case 'Product':
      return ofProduct(d.factors)
  }
})
