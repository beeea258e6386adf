import * as E from '#fp/Either'
import { type NotFinite, notFinite, type OutOfDomain, outOfDomain } from '../../algebra/errors'
import type { OrderedField } from '../../algebra/Field'
import * as Rational from '../../number/Rational'
import { hasOverflowed } from '../../number/ringText'
import type { Dimension } from '../../unit/model/algebra'
import type { ConvertError } from '../core/convert'
import { fromExact, toExact } from '../core/exact'
import { linear } from '../core/operands'
import { compare } from '../core/order'
import { inRange } from '../core/overflow'
import { make, type Quantity } from '../core/quantity'
import { add, sub, type SumError } from '../core/sum'
import { type EmptyRange, emptyRange } from '../errors'

/** One end of a range. */
export interface End<A, D extends Dimension = Dimension> {
  readonly quantity: Quantity<A, D>
  readonly inclusive: boolean
}

/** The quantities between two ends, each in its own unit. A side with no end is unbounded. It is never empty. */
export interface QuantityRange<A, D extends Dimension = Dimension> {
  readonly lower?: End<A, D>
  readonly upper?: End<A, D>
}

/** Why two ends make no range. */
export type RangeFault = EmptyRange | NotFinite | ConvertError

/** A range, with no key for a missing end. */
export const unchecked = <A, D extends Dimension>(
  lower: End<A, D> | undefined,
  upper: End<A, D> | undefined,
): QuantityRange<A, D> => ({
  ...(lower && { lower }),
  ...(upper && { upper }),
})

/** Whether `a` lies below `b`, or at it if `inclusive`. NaN lies nowhere. */
const precedes = <A>(
  F: OrderedField<A>,
  a: Quantity<A>,
  b: Quantity<A>,
  inclusive: boolean,
): E.Either<ConvertError, boolean> =>
  E.map(
    (order: number) =>
      (order < 0 || (order === 0 && inclusive)) && !Number.isNaN(a.value) && !Number.isNaN(b.value),
  )(compare(F, a, b))

/** A range, if something lies between its ends. */
export const checked = <A, D extends Dimension>(
  F: OrderedField<A>,
  lower: End<A, D> | undefined,
  upper: End<A, D> | undefined,
): E.Either<RangeFault, QuantityRange<A, D>> => {
  if ([lower, upper].some((end) => Number.isNaN(end?.quantity.value)))
    return E.left(notFinite('An end of the range'))
  if (lower === undefined || upper === undefined) return E.right(unchecked(lower, upper))
  return E.flatMap(
    precedes(F, lower.quantity, upper.quantity, lower.inclusive && upper.inclusive),
    (holds) => (holds ? E.right({ lower, upper }) : E.left(emptyRange)),
  )
}

/** Whether a quantity lies in a range. */
export const holds = <A>(
  F: OrderedField<A>,
  { lower, upper }: QuantityRange<A>,
  q: Quantity<A>,
): E.Either<ConvertError, boolean> =>
  E.flatMap(
    lower === undefined ? E.right(!Number.isNaN(q.value)) : precedes(F, lower.quantity, q, lower.inclusive),
    (above) =>
      above && upper !== undefined ? precedes(F, q, upper.quantity, upper.inclusive) : E.right(above),
  )

/** A sum or a difference from the exact readings, so that 0.7 + 0.1 reaches 0.8 in floats. */
export const exactly = <A>(
  F: OrderedField<A>,
  step: typeof add,
  a: Quantity<A>,
  b: Quantity<A>,
): E.Either<SumError, Quantity<A>> => {
  const [x, y] = [toExact(F, a.value), toExact(F, b.value)]
  const exact =
    E.isRight(x) && E.isRight(y)
      ? step(Rational.Field, make(x.right, a.unit), make(y.right, b.unit))
      : undefined
  return exact !== undefined && E.isRight(exact)
    ? E.right(make(fromExact(F, exact.right.value), exact.right.unit))
    : step(F, a, b)
}

/** The closed range within a difference of its middle. */
export const centered = <A>(
  F: OrderedField<A>,
  middle: Quantity<A>,
  tolerance: Quantity<A>,
): E.Either<RangeFault | SumError | OutOfDomain, QuantityRange<A>> => {
  if (hasOverflowed(F, middle.value)) return E.left(notFinite('The middle of the range'))
  if (hasOverflowed(F, tolerance.value)) return E.left(notFinite('The tolerance'))
  if (F.compare(tolerance.value, F.zero) < 0)
    return E.left(outOfDomain('A range', 'a tolerance that is not negative'))
  const ends = E.flatMap(linear(tolerance.unit), () =>
    E.sequenceArray([sub, add].map((step) => inRange(F, [], () => exactly(F, step, middle, tolerance)))),
  )
  return E.flatMap(ends, ([lower, upper]) =>
    checked(F, { quantity: lower, inclusive: true }, { quantity: upper, inclusive: true }),
  )
}
