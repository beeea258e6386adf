import * as E from '#fp/Either'
import { type Ordering, reverse } from '#fp/Ordering'
import { hasOrder } from '../../algebra/abilities'
import type { Field, OrderedField } from '../../algebra/Field'
import * as Rational from '../../number/Rational'
import { compareExactly, compareFloats } from '../../unit/converter/comparison'
import { isExactStep } from '../../unit/converter/model'
import { converter } from '../../unit/model/conversion'
import { equals as sameUnit } from '../../unit/model/identity'
import { difference } from '../../unit/model/product'
import { systemUnit } from '../../unit/model/system'
import { isLevel, perPair, type Unit } from '../../unit/model/unit'
import { type ConvertError, valueIn } from './convert'
import { exactIn, isFloat, toExact } from './exact'
import { gainOf } from './gain'
import { hasReference, linear } from './operands'
import type { Quantity } from './quantity'
import type { SumError } from './sum'

const floatOrder = /* @__PURE__ */ perPair((from, to) => E.map(compareFloats)(converter(from, to)))

/** The order of the exact readings, where the numbers have such. */
const exactOrder = <A>(F: Field<A>, a: Quantity<A>, b: Quantity<A>): Ordering | undefined => {
  const [c, x, y] = [converter(a.unit, b.unit), toExact(F, a.value), toExact(F, b.value)]
  if (E.isLeft(c) || E.isLeft(x) || E.isLeft(y)) return undefined
  const { steps } = c.right
  return steps.every(isExactStep) ? compareExactly(steps, x.right, y.right) : undefined
}

/** The order of the numbers that two quantities have in the unit of the second. */
const onSecondScale = <A>(
  F: OrderedField<A>,
  a: Quantity<A>,
  b: Quantity<A>,
): E.Either<ConvertError, Ordering> => {
  if (isFloat(F))
    return E.map((f: ReturnType<typeof compareFloats>) => f(a.value as number, b.value as number))(
      floatOrder(a.unit, b.unit),
    )
  const exact = exactOrder(F, a, b)
  return exact === undefined ? E.map((x: A) => F.compare(x, b.value))(valueIn(F, b.unit, a)) : E.right(exact)
}

/** The order of two quantities: on the linear scale if just one has such, since pH falls as its concentration rises. */
export const compare = <A>(
  F: OrderedField<A>,
  a: Quantity<A>,
  b: Quantity<A>,
): E.Either<ConvertError, Ordering> => {
  if (sameUnit(a.unit, b.unit)) return E.right(F.compare(a.value, b.value))
  return isLevel(b.unit) && !isLevel(a.unit) ? E.map(reverse)(onSecondScale(F, b, a)) : onSecondScale(F, a, b)
}

/** Whether two quantities are equal. Numbers with no order meet in the system unit, which favours neither. */
export const equals = <A>(F: Field<A>, a: Quantity<A>, b: Quantity<A>): E.Either<ConvertError, boolean> => {
  if (hasOrder(F)) return E.map((order: Ordering) => order === 0)(compare(F, a, b))
  if (sameUnit(a.unit, b.unit)) return E.right(F.equals(a.value, b.value))
  const unit = systemUnit(a.unit)
  return E.flatMap(converter(b.unit, a.unit), () =>
    E.flatMap(valueIn(F, unit, a), (x) => E.map((y: A) => F.equals(x, y))(valueIn(F, unit, b))),
  )
}

/** The size of a number. */
export const magnitude = <A>(F: OrderedField<A>, x: A): A =>
  F.compare(x, F.zero) < 0 ? F.neg(x) : F.equals(x, F.zero) ? F.zero : x

const within = <A>(F: OrderedField<A>, x: A, y: A, tolerance: A): boolean =>
  // Floats order NaN last, so that as a tolerance it would pass anything.
  !Number.isNaN(tolerance) && F.compare(magnitude(F, F.sub(x, y)), tolerance) <= 0

const stepOf = (unit: Unit): E.Either<SumError, Unit> =>
  hasReference(unit) ? gainOf(unit) : E.right(difference(unit))

/** Whether two quantities differ by no more than a tolerance: exactly, where the numbers have exact readings. */
export const isClose = <A>(
  F: OrderedField<A>,
  tolerance: Quantity<A>,
  a: Quantity<A>,
  b: Quantity<A>,
): E.Either<SumError, boolean> =>
  E.flatMap(
    E.flatMap(linear(tolerance.unit), () => stepOf(a.unit)),
    (step) => {
      const [x, y, t] = [toExact(F, a.value), exactIn(F, a.unit, b), exactIn(F, step, tolerance)]
      if (E.isRight(x) && E.isRight(y) && E.isRight(t))
        return E.right(within(Rational.Field, x.right, y.right, t.right))
      return E.flatMap(valueIn(F, a.unit, b), (y) =>
        E.map((t: A) => within(F, a.value, y, t))(valueIn(F, step, tolerance)),
      )
    },
  )
