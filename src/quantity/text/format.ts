// Rounded text for people. The printed bounds of an interval always contain it.
import * as E from '#fp/Either'
import * as O from '#fp/Option'
import { hasEnclosure } from '../../algebra/abilities'
import type { DecimalText } from '../../algebra/DecimalText'
import {
  type LimitExceeded,
  type NotRepresentable,
  type OutOfDomain,
  outOfDomain,
} from '../../algebra/errors'
import type { Field } from '../../algebra/Field'
import * as BigFloat from '../../number/BigFloat'
import * as Rational from '../../number/Rational'
import { equals } from '../../unit/model/identity'
import { one } from '../../unit/model/product'
import { unicode, type UnitFormat } from '../../unit/text/format'
import { getShow as getUnitShow } from '../../unit/text/show'
import { isFloat, toExact } from '../core/exact'
import type { Quantity } from '../core/quantity'
import { attach } from './show'

/** How quantities are printed. */
export interface FormatOptions {
  /** Significant digits, rounded half to even. Without it, a number keeps all of its own; 1/3 gets 20. */
  readonly digits?: number
  /** `engineering` has exponents that are multiples of three. By default, only extreme sizes get an exponent. */
  readonly notation?: 'plain' | 'scientific' | 'engineering'
  /** Puts the unit in square brackets, as in `0.000124 [m]`. */
  readonly brackets?: boolean
  /** The names of units. */
  readonly units?: UnitFormat
}

/** Why a quantity has no rounded text. */
export type FormatError = BigFloat.SettingsError | OutOfDomain | LimitExceeded | NotRepresentable

/** A decimal, or a float that is not finite. */
export type Digits = BigFloat.BigFloat | number

const rounded = (
  x: Rational.Rational,
  digits: number | undefined,
  rounding: BigFloat.RoundingMode,
): E.Either<FormatError, Digits> => {
  const all = O.flatMap(Rational.Field.toDecimal(x), (text) => O.fromEither(BigFloat.parse(text)))
  return digits === undefined && O.isSome(all)
    ? E.right(all.value)
    : BigFloat.fromRational({ digits: digits ?? 20, rounding })(x)
}

/** The decimal of a number, or the two that bound a set. */
export const decimalsOf = <A>(
  F: Field<A>,
  value: A,
  digits?: number,
): E.Either<FormatError, ReadonlyArray<Digits>> => {
  if (hasEnclosure<A>(F)) {
    const { lower, upper } = F.toBounds(value)
    const end = (x: number, side: 'floor' | 'ceiling'): E.Either<FormatError, Digits> => {
      const exact = Rational.fromNumber(x)
      return E.isLeft(exact) ? E.right(x) : rounded(exact.right, digits ?? 17, side)
    }
    return E.sequenceArray([end(lower, 'floor'), end(upper, 'ceiling')])
  }
  // A float counts as the decimal that it prints as, whatever its length.
  const exact: E.Either<unknown, Rational.Rational> = isFloat(F)
    ? Rational.parse(String(value))
    : toExact(F, value)
  if (E.isRight(exact)) return E.sequenceArray([rounded(exact.right, digits, 'half-even')])
  return isFloat(F) ? E.right([value as number]) : (exact as E.Left<NotRepresentable>)
}

const write = (x: Digits, notation: FormatOptions['notation']): E.Either<FormatError, string> => {
  if (typeof x === 'number') return E.right(String(x))
  if (notation === undefined) return E.right(BigFloat.Show.show(x))
  if (notation === 'plain') return BigFloat.toPlain(x)
  if (notation !== 'scientific' && notation !== 'engineering')
    return E.left(outOfDomain('The notation', 'to be plain, scientific or engineering'))
  return E.right(
    (notation === 'scientific' ? BigFloat.toScientific : BigFloat.toEngineering)(x).replace(
      /e\+0$|\+/,
      (found) => (found === '+' ? '' : ''),
    ),
  )
}

/**
 * Prints a quantity to some significant digits. With `brackets`, this is the engineering format `0.000124 [m]`.
 * An interval or a ball prints as two bounds, rounded outward.
 *
 * @example
 * const gap = Quantity.make(0.000123678, Units.metre)
 * assert.deepStrictEqual(Quantity.format(Float64.Field, { digits: 3, brackets: true })(gap), E.right('0.000124 [m]'))
 * assert.deepStrictEqual(Quantity.format(Float64.Field, { digits: 3, notation: 'engineering' })(gap), E.right('124e-6 m'))
 */
export const format = <A>(
  F: Field<A> & DecimalText<A>,
  { digits, notation, brackets = false, units = unicode }: FormatOptions = {},
): ((q: Quantity<A>) => E.Either<FormatError, string>) => {
  const { show } = getUnitShow(units)
  return ({ value, unit }) =>
    E.map((ends: ReadonlyArray<string>) => {
      const number = ends.length === 1 ? ends[0] : `[${ends.join(', ')}]`
      return brackets ? `${number} [${show(unit)}]` : equals(unit, one) ? number : attach(number, show(unit))
    })(
      E.flatMap(
        decimalsOf(F, value, digits),
        E.traverseArray((x: Digits) => write(x, notation)),
      ),
    )
}
