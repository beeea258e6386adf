import { orThrow } from '../../algebra/orThrow'
import type { Rational } from '../../number/fraction'
import { parse } from '../../number/fractionText'
import type { Dimension, Kind, Product, With } from '../model/algebra'
import { alternate, transform } from '../model/construction'
import { prefix } from '../model/scaling'
import { levelConverter, offsetBy, scaleBy } from '../model/steps'
import type { Prefixes, Unit } from '../model/unit'
import type { Prefix } from '../Prefix'

type Options = { readonly prefixes: Prefixes }

/** For a unit that takes the SI prefixes. */
export const metric: Options = { prefixes: 'metric' }

/** For a unit that takes the binary prefixes too. */
export const binary: Options = { prefixes: 'all' }

/** The value of a decimal or a fraction that is written in the library's own source. */
export const literal = (text: string): Rational => orThrow(parse(text))

/** A unit under a symbol of its own. */
export const named = <D extends Dimension>(symbol: string, unit: Unit<D>, options?: Options): Unit<D> =>
  alternate(symbol, options)(unit)

/** An SI unit that is told apart by its kind. */
export const ofKind = <D extends Dimension, K extends Kind>(
  symbol: string,
  kind: K,
  unit: Unit<D>,
): Unit<Product<D, { [P in K]: 1 }>> =>
  alternate(symbol, { ...metric, kind })(unit) as Unit as Unit<Product<D, { [P in K]: 1 }>>

/** A unit times `factor` and a power of π. */
export const scaled = <D extends Dimension>(factor: string, unit: Unit<D>, pi = 0): Unit<D> =>
  transform(scaleBy({ rational: literal(factor), pi }))(unit) as Unit<D>

/** A multiple of a unit, under a symbol of its own. */
export const define = <D extends Dimension>(
  symbol: string,
  factor: string,
  unit: Unit<D>,
  options?: Options,
): Unit<D> => named(symbol, scaled(factor, unit), options)

/** A unit with a prefix. */
export const prefixed = <D extends Dimension>(p: Prefix, unit: Unit<D>): Unit<D> => prefix(p)(unit)

/** The point scale whose zero lies at `offset` of a unit. */
export const shifted = <D extends Dimension>(offset: string, unit: Unit<D>): Unit<With<D, 'point'>> =>
  transform(offsetBy(literal(offset)))(unit) as Unit<With<D, 'point'>>

/** The level `factor · log₁₀(x / reference)`. */
export const level = <D extends Dimension>(
  symbol: string,
  factor: string,
  reference: Unit<D>,
): Unit<With<D, 'level'>> =>
  named(symbol, transform(levelConverter(literal('10'), literal(factor)))(reference)) as Unit<
    With<D, 'level'>
  >
