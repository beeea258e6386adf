/**
 * Ranges of quantities, with closed, open or missing ends. Ends compare exactly, across units.
 *
 * @module
 */
import * as E from '#fp/Either'
import type { Eq } from '#fp/Eq'
import * as O from '#fp/Option'
import type { OutOfDomain } from '../algebra/errors'
import type { OrderedField } from '../algebra/Field'
import type { Dimension } from '../unit/model/algebra'
import { difference } from '../unit/model/product'
import { type ConvertError, orThrow } from './core/convert'
import { compare } from './core/order'
import { make as quantity, type Quantity } from './core/quantity'
import { sub, type SumError } from './core/sum'
import type { Difference, Known, Summable } from './core/types'
import {
  centered,
  checked,
  type End,
  exactly,
  holds,
  type QuantityRange,
  type RangeFault,
  unchecked,
} from './range/model'

export type { End, QuantityRange, RangeFault } from './range/model'
export { getShow, parse, parseAs } from './range/text'

/**
 * The range between two quantities. `ends` says which belong to it: `[` and `]` include, `(` and `)` exclude.
 *
 * @example
 * const comfortable = QuantityRange.make(Float64.Field)(Quantity.make(18, Units.celsius), Quantity.make(25, Units.celsius), '[)')
 * const has = pipe(comfortable, E.map((range) => QuantityRange.contains(Float64.Field)(Quantity.make(77, Units.fahrenheit))(range)))
 * assert.deepStrictEqual(has, E.right(false))
 */
export const make =
  <A>(F: OrderedField<A>) =>
  <D extends Dimension>(
    lower: Quantity<A, D>,
    upper: Quantity<A, NoInfer<D>>,
    ends: '[]' | '[)' | '(]' | '()' = '[]',
  ): E.Either<RangeFault, QuantityRange<A, D>> =>
    checked<A, D>(
      F,
      { quantity: lower, inclusive: ends[0] === '[' },
      { quantity: upper, inclusive: ends[1] === ']' },
    )

/**
 * The closed range `middle ± tolerance`, in the unit of the middle. The tolerance counts as a difference even if it
 * is in °C or °F. Each end is worked out exactly and rounded once.
 *
 * @example
 * const range = QuantityRange.plusMinus(Float64.Field)(Quantity.make(65, Units.fahrenheit), Quantity.make(5, Units.celsius))
 * assert.deepStrictEqual(pipe(range, E.map(QuantityRange.getShow(Float64.Show).show)), E.right('[56 °F, 74 °F]'))
 */
export const plusMinus =
  <A>(F: OrderedField<A>) =>
  <D extends Dimension>(
    middle: Quantity<A, D>,
    tolerance: Quantity<A, NoInfer<D>> | Quantity<A, NoInfer<Difference<D>>>,
  ): E.Either<RangeFault | SumError | OutOfDomain, QuantityRange<A, D>> =>
    centered(F, middle, quantity(tolerance.value, difference<Dimension>(tolerance.unit))) as E.Either<
      RangeFault | SumError | OutOfDomain,
      QuantityRange<A, D>
    >

type HalfLine = <A, D extends Dimension>(q: Quantity<A, D>) => QuantityRange<A, D>

/** A quantity and all above it. */
export const atLeast: HalfLine = (q) => ({ lower: { quantity: q, inclusive: true } })

/** All above a quantity. */
export const above: HalfLine = (q) => ({ lower: { quantity: q, inclusive: false } })

/** A quantity and all below it. */
export const atMost: HalfLine = (q) => ({ upper: { quantity: q, inclusive: true } })

/** All below a quantity. */
export const below: HalfLine = (q) => ({ upper: { quantity: q, inclusive: false } })

/** Whether a quantity lies in a range. NaN lies in none. */
export const contains =
  <A>(F: OrderedField<A>) =>
  <D extends Dimension>(q: Quantity<A, D> & Known<D>) =>
  (range: QuantityRange<A, NoInfer<D>>): boolean =>
    orThrow(holds(F, range, q))

/** As `contains`, for any units that convert: those known only at run time, or K against a range in °C. */
export const tryContains =
  <A>(F: OrderedField<A>) =>
  (q: Quantity<A>) =>
  (range: QuantityRange<A>): E.Either<ConvertError, boolean> =>
    holds(F, range, q)

/** Positive if `a` reaches further out than `b`, which is downward for a `direction` of −1. */
const reach = <A>(
  F: OrderedField<A>,
  direction: 1 | -1,
  a: End<A> | undefined,
  b: End<A> | undefined,
): number =>
  a === undefined || b === undefined
    ? Number(a === undefined) - Number(b === undefined)
    : direction * orThrow(compare(F, a.quantity, b.quantity)) || Number(a.inclusive) - Number(b.inclusive)

/** Whether all of `a` lies in `b`. */
export const isSubset =
  <A>(F: OrderedField<A>) =>
  <D extends Dimension>(a: QuantityRange<A, D> & Known<D>, b: QuantityRange<A, NoInfer<D>>): boolean =>
    reach(F, -1, a.lower, b.lower) <= 0 && reach(F, 1, a.upper, b.upper) <= 0

/** What lies in both ranges, if anything does. */
export const intersection =
  <A>(F: OrderedField<A>) =>
  <D extends Dimension>(
    a: QuantityRange<A, D> & Known<D>,
    b: QuantityRange<A, NoInfer<D>>,
  ): O.Option<QuantityRange<A, D>> => {
    const common = checked<A, D>(
      F,
      (reach(F, -1, a.lower, b.lower) <= 0 ? a : b).lower,
      (reach(F, 1, a.upper, b.upper) <= 0 ? a : b).upper,
    )
    return E.isLeft(common) && common.left._tag === 'EmptyRange' ? O.none : O.some(orThrow(common))
  }

/** The least range that holds both. */
export const hull =
  <A>(F: OrderedField<A>) =>
  <D extends Dimension>(
    a: QuantityRange<A, D> & Known<D>,
    b: QuantityRange<A, NoInfer<D>>,
  ): QuantityRange<A, D> =>
    unchecked<A, D>(
      (reach(F, -1, a.lower, b.lower) >= 0 ? a : b).lower,
      (reach(F, 1, a.upper, b.upper) >= 0 ? a : b).upper,
    )

/** The distance between the ends, in the unit of the upper one's differences. An unbounded range has none. */
export const width =
  <A>(F: OrderedField<A>) =>
  <D extends Dimension>({
    lower,
    upper,
  }: QuantityRange<A, D> & Summable<D>): O.Option<Quantity<A, Difference<D>>> =>
    lower === undefined || upper === undefined
      ? O.none
      : O.some(orThrow(exactly(F, sub, upper.quantity, lower.quantity)) as Quantity<A, Difference<D>>)

/** Equality of sets, across the units of a dimension. */
export const getEq =
  <A>(
    F: OrderedField<A>,
  ): (<const D extends Dimension>(dimension: D & Known<D>) => Eq<QuantityRange<A, D>>) =>
  () => ({ equals: (a, b) => reach(F, -1, a.lower, b.lower) === 0 && reach(F, 1, a.upper, b.upper) === 0 })
