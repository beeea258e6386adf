import * as E from '#fp/Either'
import { pipe } from '#fp/function'
import { outOfDomain } from '../../algebra/errors'
import * as Converter from '../Converter'
import type { ConstantError, Exact, PiOptions } from '../Converter'
import type { Prefix } from '../Prefix'
import type { Dimension, With, Without } from './algebra'
import { transform } from './construction'
import { isEquivalent } from './conversion'
import { andThen, prefixConverter, slope } from './steps'
import { make, type Unit } from './unit'

/**
 * A positive multiple of a unit: `factor` times π to the power `pi`.
 *
 * @example
 * const quart = Unit.scale('1/4')(Units.gallon)
 * assert.ok(pipe(quart, E.exists((unit) => Unit.isEquivalent(unit, Units.quart))))
 */
export const scale =
  (factor: Exact, options: PiOptions = {}) =>
  <D extends Dimension>(unit: Unit<D>): E.Either<ConstantError, Unit<D>> =>
    E.flatMap(Converter.scale(factor, options), (by) =>
      slope(by).rational.numerator > 0n
        ? E.right(transform(by)(unit) as Unit<D>)
        : E.left(outOfDomain('Scaling a unit', 'a positive factor')),
    )

type Shifted<D extends Dimension> = D extends { readonly level: number } ? D : With<D, 'point'>

/** The point scale whose zero lies at `offset` of a unit: °C is K shifted by 273.15. The offset is not zero. */
export const shift =
  (offset: Exact) =>
  <D extends Dimension>(unit: Unit<D>): E.Either<ConstantError, Unit<Shifted<D>>> =>
    E.flatMap(Converter.offset(offset), (by) =>
      Converter.isIdentity(by)
        ? E.left(outOfDomain('Shifting a unit', 'an offset other than zero'))
        : E.right(transform(by)(unit) as Unit<Shifted<D>>),
    )

type Level<D extends Dimension> = With<Without<D, 'point'>, 'level'>

/** The level `factor · log(x / reference)`: dBm has base 10 and factor 10 on mW, and pH has factor −1 on mol/L. */
export const logarithmic =
  ({ base, factor }: { readonly base: Exact; readonly factor: Exact }) =>
  <D extends Dimension>(reference: Unit<D>): E.Either<ConstantError, Unit<Level<D>>> =>
    pipe(
      Converter.log(base),
      E.flatMap((log) => E.map((by: Converter.Converter) => andThen(log, by))(Converter.scale(factor))),
      E.map((toLevel) => transform(Converter.inverse(toLevel))(reference) as Unit<Level<D>>),
    )

/**
 * A unit with a prefix. Where the unit is no symbol that takes this prefix, the result is the plain multiple:
 * kilo on m² is 1000 m², not km².
 *
 * @example
 * assert.ok(Unit.Eq.equals(Unit.prefix(Prefix.kilo)(Units.gram), Units.kilogram))
 */
export const prefix =
  (p: Prefix) =>
  <D extends Dimension>(unit: Unit<D>): Unit<D> => {
    const { definition: d } = unit
    if (!('prefixes' in d) || d.prefixes === 'none' || (d.prefixes === 'metric' && p.base === 2))
      return transform(prefixConverter(p))(unit) as Unit<D>
    const prefixed = make<D>(unit.dimension, { _tag: 'Prefixed', prefix: p, unit })
    // The kilogram is a base unit that is spelt with a prefix.
    const parent =
      d._tag === 'Alternate' && d.unit.definition._tag === 'Transformed' ? d.unit.definition.unit : undefined
    return parent?.definition._tag === 'Base' &&
      parent.definition.symbol === p.symbol + d.symbol &&
      isEquivalent(prefixed, parent)
      ? (parent as Unit<D>)
      : prefixed
  }
