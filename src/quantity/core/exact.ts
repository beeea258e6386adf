// Between a number type and fractions, so that a result is worked out exactly and rounded once.
import * as E from '#fp/Either'
import * as O from '#fp/Option'
import { hasDecimalText } from '../../algebra/abilities'
import { builtinOf } from '../../algebra/builtin'
import { type NotRepresentable, notRepresentable } from '../../algebra/errors'
import type { Field } from '../../algebra/Field'
import * as Rational from '../../number/Rational'
import { readFloat } from '../../unit/converter/reading'
import type { Unit } from '../../unit/model/unit'
import { type ConvertError, valueIn } from './convert'
import { make, type Quantity } from './quantity'

type Fraction = Rational.Rational

/** Whether the dictionary is that of floats. */
export const isFloat = (F: object): boolean => builtinOf(F)?.kind === 'Float64'

const isRational = (F: object): boolean => builtinOf(F)?.kind === 'Rational'

const unreadable = (): NotRepresentable =>
  notRepresentable(
    'The number has no exact reading: it is not finite, or has no decimal form of a workable size.',
  )

/** The fraction that a number stands for. A float is read as conversions read it. */
export const toExact = <A>(F: Field<A>, x: A): E.Either<NotRepresentable, Fraction> => {
  if (isRational(F)) return E.right(x as Fraction)
  if (isFloat(F)) return Number.isFinite(x) ? E.right(readFloat(x as number)) : E.left(unreadable())
  const text = hasDecimalText(F) ? F.toDecimal(x) : O.none
  return O.isSome(text) ? E.mapLeft(unreadable)(Rational.parse(text.value)) : E.left(unreadable())
}

/** The number nearest to a fraction. */
export const fromExact = <A>(F: Field<A>, x: Fraction): A => {
  if (isRational(F)) return x as A
  if (isFloat(F)) return Rational.toNumber(x) as A
  const text = Rational.Field.toDecimal(x)
  const read = O.isSome(text) && hasDecimalText(F) ? F.fromDecimal(text.value) : undefined
  return read !== undefined && E.isRight(read)
    ? read.right
    : F.div(F.fromInteger(x.numerator), F.fromInteger(x.denominator))
}

/** The fraction that a quantity is in a unit. Where that is irrational, the number type rounds it first. */
export const exactIn = <A>(F: Field<A>, unit: Unit, q: Quantity<A>): E.Either<ConvertError, Fraction> => {
  const exact = E.flatMap(toExact(F, q.value), (x) => valueIn(Rational.Field, unit, make(x, q.unit)))
  return E.isRight(exact) ? exact : E.flatMap(valueIn(F, unit, q), (x) => toExact(F, x))
}
