import * as E from '#fp/Either'
import { hasEnclosure } from '../../algebra/abilities'
import type { DecimalText } from '../../algebra/DecimalText'
import { notRepresentable, outOfDomain } from '../../algebra/errors'
import type { Field } from '../../algebra/Field'
import * as BigFloat from '../../number/BigFloat'
import { equals } from '../../unit/model/identity'
import { factors, one } from '../../unit/model/product'
import { perUnit, type Unit } from '../../unit/model/unit'
import { unicode, type UnitFormat } from '../../unit/text/format'
import { getShow as getUnitShow } from '../../unit/text/show'
import { parseStandard } from '../../unit/text/parse'
import type { Quantity } from '../core/quantity'
import { decimalsOf, type Digits, type FormatError } from './format'
import { attach } from './show'

/** The options of `Intl.NumberFormat`, but for those that the quantity's unit settles. */
export interface LocaleOptions extends Omit<
  Intl.NumberFormatOptions,
  'style' | 'unit' | `currency${string}`
> {
  /** The names of the units that are printed as symbols. */
  readonly units?: UnitFormat
}

// Intl has no word for any other unit.
// prettier-ignore
const INTL_UNITS: Readonly<Record<string, string>> = {
  acre: 'ac', bit: 'bit', byte: 'B', celsius: '°C', centimeter: 'cm', day: 'd', degree: '°', fahrenheit: '°F',
  'fluid-ounce': 'fl oz', foot: 'ft', gallon: 'gal', gigabit: 'Gbit', gigabyte: 'GB', gram: 'g', hectare: 'ha',
  hour: 'h', inch: 'in', kilobit: 'kbit', kilobyte: 'kB', kilogram: 'kg', kilometer: 'km', liter: 'L',
  megabit: 'Mbit', megabyte: 'MB', meter: 'm', microsecond: 'µs', mile: 'mi', 'mile-per-gallon': 'mpg',
  'mile-per-hour': 'mph', milliliter: 'mL', millimeter: 'mm', millisecond: 'ms', minute: 'min', nanosecond: 'ns',
  ounce: 'oz', percent: '%', petabyte: 'PB', pound: 'lb', second: 's', stone: 'stone', terabit: 'Tbit',
  terabyte: 'TB', week: 'week', yard: 'yd', year: 'year',
}

const wordFor = (unit: Unit): string | undefined =>
  Object.keys(INTL_UNITS).find((name) =>
    E.exists((known: Unit) => equals(known, unit))(parseStandard(INTL_UNITS[name])),
  )

const intlName = (unit: Unit): string | undefined => {
  const [above, below, extra] = [...factors(unit)].sort((a, b) => b.exponent - a.exponent)
  if (extra !== undefined || above?.exponent !== 1 || below?.exponent !== -1) return wordFor(unit)
  const words = [wordFor(above.unit), wordFor(below.unit)]
  return words.every((word) => word !== undefined && !word.includes('-per-'))
    ? words.join('-per-')
    : undefined
}

const hasDigitOptions = (options: Intl.NumberFormatOptions): boolean =>
  Object.keys(options).some((key) => /(?:Fraction|Significant)Digits$/.test(key))

/**
 * Prints a quantity for a locale, through `Intl.NumberFormat`. With `unitDisplay`, a unit that `Intl` knows gets its
 * local name; any other keeps its symbol. No digit is dropped, up to 21, unless the options ask for it.
 *
 * @example
 * const distance = Quantity.make(1234.5, Units.kilometre)
 * assert.deepStrictEqual(Quantity.formatLocale(Float64.Field, 'de')(distance), E.right('1.234,5\u00a0km'))
 * assert.deepStrictEqual(Quantity.formatLocale(Float64.Field, 'en', { unitDisplay: 'long' })(distance), E.right('1,234.5 kilometers'))
 */
export const formatLocale = <A>(
  F: Field<A> & DecimalText<A>,
  locales: string | ReadonlyArray<string>,
  { units = unicode, ...given }: LocaleOptions = {},
): ((q: Quantity<A>) => E.Either<FormatError, string>) => {
  const { show } = getUnitShow(units)
  const options =
    hasDigitOptions(given) || given.notation === 'compact'
      ? given
      : { ...given, maximumSignificantDigits: 21 }
  const formatter = (more: Intl.NumberFormatOptions): E.Either<FormatError, Intl.NumberFormat> =>
    E.tryCatch(
      () => new Intl.NumberFormat(locales, { roundingMode: 'halfEven', ...options, ...more }),
      (error) => outOfDomain('Intl.NumberFormat', `a valid locale and options (${(error as Error).message})`),
    )
  const write = (x: Digits, made: E.Either<FormatError, Intl.NumberFormat>): E.Either<FormatError, string> =>
    typeof x !== 'number' && x.significand !== 0n && [0, Infinity].includes(Math.abs(BigFloat.toNumber(x)))
      ? E.left(notRepresentable('Intl prints no number outside the range of floats. Use Quantity.format.'))
      : E.map((f: Intl.NumberFormat) =>
          f.format(typeof x === 'number' ? x : (BigFloat.Show.show(x) as `${number}`)),
        )(made)
  const plain = hasEnclosure<A>(F)
    ? [formatter({ roundingMode: 'floor' }), formatter({ roundingMode: 'ceil' })]
    : [formatter({})]
  const named = perUnit((unit) => {
    const name = given.unitDisplay === undefined || plain.length > 1 ? undefined : intlName(unit)
    return name === undefined ? [] : [formatter({ style: 'unit', unit: name })]
  })
  return ({ value, unit }) =>
    E.flatMap(decimalsOf(F, value), (ends) => {
      const [local] = named(unit)
      if (local !== undefined) return write(ends[0], local)
      return E.map((texts: ReadonlyArray<string>) => {
        const number = texts.length === 1 ? texts[0] : `[${texts.join('; ')}]`
        // A space that does not break keeps the unit on the line of its number.
        return equals(unit, one) ? number : number + attach('', show(unit)).replace(' ', '\u00a0')
      })(E.traverseArrayWithIndex((i, x: Digits) => write(x, plain[i]))(ends))
    })
}
