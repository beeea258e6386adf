import * as E from '#fp/Either'
import { notFinite } from '../../algebra/errors'
import { hasOverflowed } from '../../number/ringText'
import { isCompatible } from '../../unit/model/conversion'
import { equals } from '../../unit/model/identity'
import type { Unit } from '../../unit/model/unit'
import { unicode } from '../../unit/text/format'
import { getShow } from '../../unit/text/show'
import type { ConvertError } from '../core/convert'
import type { Quantity } from '../core/quantity'
import type { Real } from '../core/types'
import { type InvalidConstraint, invalidConstraint } from '../errors'
import { checked, type End, holds, type QuantityRange } from '../range/model'
import { format } from '../text/format'
import { type Expected, type ParseOptions, readerOf, syntaxOf } from '../text/parse'
import { boundTag, type Facts, type Messages, type Tag, type Violation, wording } from './violation'

/**
 * A rule for quantities. It returns the quantity as it came, or how it breaks the rule. A `ConvertError` means that
 * the number type cannot make the comparison, as rationals cannot through a converter of your own.
 */
export type Constraint<A> = <Q extends Quantity<A>>(q: Q) => E.Either<Violation<A> | ConvertError, Q>

/** A constraint, or what is wrong with its settings. */
export type Built<A> = E.Either<InvalidConstraint, Constraint<A>>

/** What every constraint takes. */
export interface Options extends ParseOptions {
  /** Accepts only the unit of the bounds. By default, any unit that converts to it will do. */
  readonly equalUnit?: boolean
  /** The dimension or unit that the text of a bound must fit. With it, text may be spelled loosely, as `-150oC` is. */
  readonly expected?: Expected
  /** Replaces the default messages. */
  readonly message?: Messages
}

/** A bound as the user gives it, and whether it is included. */
export type Limit<A> = readonly [bound: string | Quantity<A>, inclusive: boolean]

const showQuantity = <A>(F: Real<A>, { units = unicode }: Options, q: Quantity<A>): string =>
  E.getOrElse(() => `a value in ${getShow(units).show(q.unit)} that is too long to print`)(
    format(F, { units })(q),
  )

/** The constraint that a quantity has a unit that fits all of `units`, and lies in the range if there is one. */
export const build = <A>(
  F: Real<A>,
  options: Options,
  units: ReadonlyArray<Unit>,
  range?: QuantityRange<A>,
): Built<A> => {
  const { show } = getShow(options.units ?? unicode)
  const [fits, unitTag] = options.equalUnit
    ? ([equals, 'UnitNotEqual'] as const)
    : ([isCompatible, 'UnitNotCompatible'] as const)
  if (!units.every((unit) => fits(unit, units[0])))
    return E.left(
      invalidConstraint(
        'unit',
        `With equalUnit, the bounds need one unit, but have ${units.map(show).join(' and ')}.`,
      ),
    )
  const factsOf = (name: string, end: End<A> | undefined): Facts =>
    end === undefined
      ? {}
      : { [name]: showQuantity(F, options, end.quantity), [`${name}Unit`]: show(end.quantity.unit) }
  const words = wording(options.message, range === undefined ? [unitTag] : [unitTag, boundTag(range)], {
    expectedUnit: show(units[0]),
    ...factsOf('expectedMinQuantity', range?.lower),
    ...factsOf('expectedMaxQuantity', range?.upper),
  })
  if (E.isLeft(words)) return words
  const violation = (
    _tag: Tag,
    expected: Unit | QuantityRange<A>,
    provided: Quantity<A>,
  ): E.Either<Violation<A>, never> => {
    const message = words.right(_tag, showQuantity(F, options, provided), show(provided.unit))
    return E.left({ _tag, provided, expected, message } as Violation<A>)
  }
  return E.right((q) => {
    const unfit = units.find((unit) => !fits(q.unit, unit))
    if (unfit !== undefined) return violation(unitTag, unfit, q)
    if (range === undefined) return E.right(q)
    return E.flatMap(holds(F, range, q), (inside) =>
      inside ? E.right(q) : violation(boundTag(range), range, q),
    )
  })
}

/** The constraint with one or two bounds. A bound keeps the unit that it was written in, so that it stays exact. */
export const bounded = <A>(
  F: Real<A>,
  options: Options,
  limits: { readonly lower?: Limit<A>; readonly upper?: Limit<A> },
): Built<A> => {
  const read = readerOf(F, syntaxOf(options, options.expected))
  const end = (limit: Limit<A> | undefined): E.Either<InvalidConstraint, End<A> | undefined> => {
    if (limit === undefined) return E.right(undefined)
    const [bound, inclusive] = limit
    const found = typeof bound === 'string' ? read(bound) : E.right(bound)
    if (E.isLeft(found)) return E.left(invalidConstraint('bound', found.left))
    if (found.right?.unit === undefined)
      return E.left(invalidConstraint('bound', 'It must be text or a quantity.'))
    return hasOverflowed(F, found.right.value)
      ? E.left(invalidConstraint('bound', notFinite('The bound')))
      : E.right({ quantity: found.right, inclusive })
  }
  return E.flatMap(E.traverseArray(end)([limits.lower, limits.upper]), (ends) => {
    const range = checked(F, ends[0], ends[1])
    const units = ends.flatMap((found) => (found === undefined ? [] : [found.quantity.unit]))
    return E.isLeft(range)
      ? E.left(invalidConstraint('range', range.left))
      : build(F, options, units, range.right)
  })
}
