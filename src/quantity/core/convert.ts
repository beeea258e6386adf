import * as E from '#fp/Either'
import type { NotRepresentable, OutOfDomain, Tagged } from '../../algebra/errors'
import type { Field } from '../../algebra/Field'
import * as Converter from '../../unit/Converter'
import type { Dimension } from '../../unit/model/algebra'
import { type ConversionError, converter } from '../../unit/model/conversion'
import { isLevel, perPair, type Unit } from '../../unit/model/unit'
import { make, type Quantity } from './quantity'

/** Why a value does not convert: the units do not, the number type cannot hold the result, or a logarithm has none. */
export type ConvertError = ConversionError | NotRepresentable | OutOfDomain

type Conversion<A> = (from: Unit, to: Unit) => E.Either<ConvertError, (x: A) => A>

/** Remembers a function of a dictionary for as long as the dictionary lives. */
export const perDictionary = <F extends object, B>(f: (F: F) => B): ((F: F) => B) => {
  const known = new WeakMap<F, B>()
  return (F) => {
    let value = known.get(F)
    if (value === undefined) known.set(F, (value = f(F)))
    return value
  }
}

/** The function that converts numbers between two units, prepared once. */
export const conversion = /* @__PURE__ */ perDictionary((F: Field<unknown>): Conversion<unknown> =>
  perPair((from, to) => E.flatMap(converter(from, to), Converter.apply(F))),
) as <A>(F: Field<A>) => Conversion<A>

/** The number of a quantity in another unit. */
export const valueIn = <A>(F: Field<A>, unit: Unit, q: Quantity<A>): E.Either<ConvertError, A> => {
  if (q.unit === unit) return E.right(q.value)
  // Through a logarithm, it depends on the value whether there is a result.
  if (isLevel(unit) || isLevel(q.unit))
    return E.flatMap(converter(q.unit, unit), (c) => Converter.tryApply(F)(c)(q.value))
  const convert = conversion(F)(q.unit, unit)
  return convert._tag === 'Left' ? convert : E.right(convert.right(q.value))
}

/** A quantity in another unit. */
export const convert = <A, D extends Dimension>(
  F: Field<A>,
  unit: Unit<D>,
  q: Quantity<A>,
): E.Either<ConvertError, Quantity<A, D>> => E.map((value: A) => make(value, unit))(valueIn(F, unit, q))

/** The result of an operation that its types allow. What they cannot see, such as π among rationals, throws. */
export const orThrow = <A>(result: E.Either<Tagged<string>, A>): A => {
  if (result._tag === 'Right') return result.right
  throw new RangeError(`${result.left.message} The forms in Checked return this as an error.`, {
    cause: result.left,
  })
}
