import * as Converter from '../Converter'
import { combine, type Dimension, type Kind, type Marker, type Named, type Product } from './algebra'
import { andThen, isAffine } from './steps'
import { isLevel, make, type Prefixes, type Unit } from './unit'

/**
 * The base unit of a dimension, which may be your own. Give each dimension one base unit: two of them do not convert.
 *
 * @example
 * const euro = Unit.base('€', 'money')
 * assert.deepStrictEqual(Unit.div(euro, Unit.base('bottle', 'bottles')).dimension, { money: 1, bottles: -1 })
 */
export const base = <Name extends string>(
  symbol: string,
  dimension: Name extends Kind | Marker ? never : Name,
  { prefixes = 'none' }: { readonly prefixes?: Prefixes } = {},
): Unit<string extends Name ? Dimension : Named<{ [K in Name]: 1 }>> =>
  make({ [dimension]: 1 }, { _tag: 'Base', symbol, prefixes })

/**
 * Gives a unit a symbol of its own: N for kg·m/s². With a `kind`, it no longer converts to units of other kinds.
 *
 * @example
 * const hertz = pipe(Unit.inverse(Unit.base('s', 'time')), Unit.alternate('Hz', { kind: 'cycle', prefixes: 'metric' }))
 * assert.deepStrictEqual(hertz.dimension, Dimension.Frequency)
 */
export const alternate =
  <K extends Kind = never>(
    symbol: string,
    { prefixes = 'none', kind }: { readonly prefixes?: Prefixes; readonly kind?: K } = {},
  ) =>
  <D extends Dimension>(unit: Unit<D>): Unit<[K] extends [never] ? D : Product<D, { [P in K]: 1 }>> =>
    make(
      kind === undefined
        ? unit.dimension
        : combine([
            [unit.dimension, 1],
            [{ [kind]: 1 }, 1],
          ]),
      { _tag: 'Alternate', symbol, prefixes, unit },
    )

/** Adds a note that changes no value, as in `%{vol}`. */
export const annotate =
  (annotation: string) =>
  <D extends Dimension>(unit: Unit<D>): Unit<D> =>
    make(unit.dimension, { _tag: 'Annotated', annotation, unit })

/**
 * The unit whose values `converter` turns into values of `unit`. An offset makes it a point, and any other step
 * that is not a scale makes it a level. The compiler cannot see which: narrow the result with `Unit.as`.
 */
export const transform =
  (converter: Converter.Converter) =>
  (unit: Unit): Unit => {
    if (Converter.isIdentity(converter)) return unit
    const { definition } = unit
    // A scale changes no marker, so it can merge with the transform beneath it.
    if (definition._tag === 'Transformed' && Converter.isLinear(converter)) {
      const whole = andThen(converter, definition.converter)
      return Converter.isIdentity(whole)
        ? definition.unit
        : make(unit.dimension, { ...definition, converter: whole })
    }
    const dimension =
      Converter.isLinear(converter) || isLevel(unit)
        ? unit.dimension
        : isAffine(converter)
          ? { ...unit.dimension, point: 1 }
          : { ...combine([[unit.dimension, 1]]), level: 1 }
    return make(dimension, { _tag: 'Transformed', converter, unit })
  }
