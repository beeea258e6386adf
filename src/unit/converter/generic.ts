// Affine conversion over a field of which only the dictionary is known.
import * as E from '#fp/Either'
import * as O from '#fp/Option'
import { hasEnclosure, hasPivotSize, hasRounding } from '../../algebra/abilities'
import { type NotRepresentable, notRepresentable } from '../../algebra/errors'
import type { Field } from '../../algebra/Field'
import { ends } from '../../number/ball/model'
import { toRational } from '../../number/decimal/convert'
import { BITS_PER_DIGIT } from '../../number/decimal/digits'
import type { BigFloat } from '../../number/decimal/value'
import type { Rational } from '../../number/fraction'
import * as M from '../magnitude'
import type { Affine } from './affine'
import { cannotApply } from './failure'
import { evaluate, isRational } from './real'

const DEFAULT_DIGITS = 40

const tooLarge = (): NotRepresentable =>
  notRepresentable(
    'This number type cannot hold a constant of this conversion, or divide by its denominator.',
  )

const fraction = <A>(F: Field<A>, { numerator, denominator }: Rational): E.Either<NotRepresentable, A> => {
  const [top, bottom] = [F.fromInteger(numerator), F.fromInteger(denominator)]
  const overflows = hasPivotSize(F) && [top, bottom].some((part) => !(F.log2Abs(part) < Infinity))
  return overflows || O.isNone(F.tryInverse(bottom)) ? E.left(tooLarge()) : E.right(F.div(top, bottom))
}

const constant = <A>(F: Field<A>, factor: M.Magnitude): E.Either<NotRepresentable, A> => {
  const digits = hasRounding(F) ? Math.ceil(F.precision / BITS_PER_DIGIT) + 6 : DEFAULT_DIGITS
  const value = evaluate([{ _tag: 'Scale', factor }], M.one.rational, digits)
  if (isRational(value)) return fraction(F, value)
  if (typeof value === 'number' || F.exact) return E.left(cannotApply('π'))
  const embed = (x: BigFloat): E.Either<NotRepresentable, A> =>
    E.flatMap(E.mapLeft(tooLarge)(toRational(x)), (q) => fraction(F, q))
  if (!hasEnclosure(F)) return F.encloses ? E.left(cannotApply('π')) : embed(value.midpoint)
  return E.map(([lower, upper]: ReadonlyArray<A>) => F.hull(lower, upper))(
    E.traverseArray(embed)(ends(1, value)),
  )
}

/** `scale·x + offset` in the field's own arithmetic. */
export const overField = <A>(
  F: Field<A>,
  { scale, offsets }: Affine,
): E.Either<NotRepresentable, (x: A) => A> =>
  E.map(
    ([factor, ...terms]: ReadonlyArray<A>) =>
      (x: A) =>
        terms.reduce((sum, term) => F.add(sum, term), F.mul(x, factor)),
  )(E.traverseArray((term: M.Magnitude) => constant(F, term))([scale, ...offsets]))
