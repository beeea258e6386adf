// Sums and differences of linear quantities, points and levels. The units decide once what is to be done.
import * as E from '#fp/Either'
import type { Field } from '../../algebra/Field'
import { converter } from '../../unit/model/conversion'
import { difference } from '../../unit/model/product'
import { isDifference, isPoint, perPair, type Unit } from '../../unit/model/unit'
import { conversion, type ConvertError, perDictionary } from './convert'
import { gainOf } from './gain'
import { alike, hasReference, levelMisuse, type NotLinear, pointMisuse } from './operands'
import type { Quantity } from './quantity'

/** Why two quantities have no sum or difference. */
export type SumError = ConvertError | NotLinear

/** One operand is converted to `via`, the right one unless `swap`, and the result has `unit`. */
interface Plan {
  readonly via: Unit
  readonly unit: Unit
  readonly swap?: true
}

/** The plan for a step away from a point, a level or a linear quantity, which keeps its unit. */
const stepFrom = (unit: Unit, step: Unit): E.Either<SumError, Plan> =>
  E.flatMap(alike(unit, step), () =>
    hasReference(unit)
      ? E.map((gain: Unit) => ({ via: gain, unit }))(gainOf(unit))
      : E.right({ via: difference(unit), unit }),
  )

const planSum = (a: Unit, b: Unit): E.Either<SumError, Plan> => {
  if (isPoint(a) && isPoint(b))
    return E.flatMap(converter(b, a), () =>
      E.left(
        pointMisuse(
          'Two points, such as 20 °C and 5 °C, have no sum. Choose a rule: Temperature.addReadings or Temperature.addDegrees.',
        ),
      ),
    )
  if (hasReference(a) && hasReference(b))
    return E.left(
      levelMisuse('Two levels, such as 10 dBm and 3 dBm, have no sum. Level.combine adds their powers.'),
    )
  return isPoint(b) || hasReference(b)
    ? E.map((plan: Plan): Plan => ({ ...plan, swap: true }))(stepFrom(b, a))
    : stepFrom(a, b)
}

const planDifference = (a: Unit, b: Unit): E.Either<SumError, Plan> => {
  if (isPoint(b))
    return isDifference(a)
      ? E.left(
          pointMisuse(
            'A point, such as 20 °C, is not taken from a difference. Temperature.subDegrees reads it as degrees.',
          ),
        )
      : E.flatMap(alike(a, b), () => E.right({ via: a, unit: difference(a) }))
  if (!hasReference(b)) return stepFrom(a, b)
  return hasReference(a)
    ? E.map((gain: Unit) => ({ via: a, unit: gain }))(gainOf(a))
    : E.left(levelMisuse('A level, such as 10 dBm, is taken only from another level.'))
}

type Prepared<A> = (a: Unit, b: Unit) => E.Either<SumError, (x: A, y: A) => Quantity<A>>

const prepare = (planOf: typeof planSum, operation: 'add' | 'sub'): (<A>(F: Field<A>) => Prepared<A>) =>
  perDictionary((F: Field<unknown>): Prepared<unknown> =>
    perPair((a, b) =>
      E.flatMap(planOf(a, b), ({ via, unit, swap }) =>
        E.map((convert: (x: unknown) => unknown) => {
          const combine = F[operation]
          return swap
            ? (x: unknown, y: unknown) => ({ value: combine(convert(x), y), unit })
            : (x: unknown, y: unknown) => ({ value: combine(x, convert(y)), unit })
        })(conversion(F)(swap ? a : b, via)),
      ),
    ),
  ) as <A>(F: Field<A>) => Prepared<A>

/** The function that adds numbers in two units. */
export const adder: <A>(F: Field<A>) => Prepared<A> = /* @__PURE__ */ prepare(planSum, 'add')

/** The function that subtracts numbers in two units. */
export const subtracter: <A>(F: Field<A>) => Prepared<A> = /* @__PURE__ */ prepare(planDifference, 'sub')

/** The sum, checked. */
export const add = <A>(F: Field<A>, a: Quantity<A>, b: Quantity<A>): E.Either<SumError, Quantity<A>> =>
  E.map((f: (x: A, y: A) => Quantity<A>) => f(a.value, b.value))(adder(F)(a.unit, b.unit))

/** The difference, checked. */
export const sub = <A>(F: Field<A>, a: Quantity<A>, b: Quantity<A>): E.Either<SumError, Quantity<A>> =>
  E.map((f: (x: A, y: A) => Quantity<A>) => f(a.value, b.value))(subtracter(F)(a.unit, b.unit))
