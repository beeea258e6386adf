import * as E from '#fp/Either'
import * as DivisionRing from '../../algebra/DivisionRing'
import type { DivisionByZero } from '../../algebra/errors'
import type { Field } from '../../algebra/Field'
import * as Rational from '../../number/Rational'
import { readFloat } from '../../unit/converter/reading'
import { type Dimension, kindsOf, physical, sameDimension, showDimension } from '../../unit/model/algebra'
import { isCompatible } from '../../unit/model/conversion'
import { product } from '../../unit/model/product'
import { systemUnit } from '../../unit/model/system'
import { isLevel, isPoint, type Unit } from '../../unit/model/unit'
import { type ConvertError, valueIn } from '../core/convert'
import { isFloat } from '../core/exact'
import { make, map, type Quantity } from '../core/quantity'
import type { NoEquivalence } from '../errors'
import type { Equivalence, Proportion, Route } from './model'

/** Why a conversion through an equivalence failed. */
export type EquivalenceError = NoEquivalence | ConvertError | DivisionByZero

// A reading in °C or dBm takes part in a product as what it stands for, in K or W.
const linear = (unit: Unit): Unit => (isPoint(unit) || isLevel(unit) ? systemUnit(unit) : unit)

const powersOf = <A>(
  { power, times, over }: Proportion<A>,
  x: Quantity<A>,
): ReadonlyArray<readonly [Quantity<A>, number]> => [
  [x, power],
  ...times.map((q) => [q, 1] as const),
  ...over.map((q) => [q, -1] as const),
]

const unitOf = <A>(route: Proportion<A>, x: Quantity<A>): Unit =>
  product([
    { unit: route.constant, exponent: 1 },
    ...powersOf(route, x).map(([q, exponent]) => ({ unit: linear(q.unit), exponent })),
  ])

// A cycle counts as one, but a radian does not: 1/(rad/s) is no period. So every other kind must come out right.
const strictKinds = (unit: Unit): Dimension => ({ ...kindsOf(unit.dimension), cycle: 1 })

const leadsTo = <A>(route: Route<A>, x: Quantity<A>, target: Unit): boolean => {
  if (route._tag === 'Formula') return isCompatible(x.unit, route.from) && isCompatible(route.to, target)
  if (route.source !== undefined && !sameDimension(physical(x.unit.dimension), route.source)) return false
  const unit = unitOf(route, x)
  return isCompatible(unit, target) && sameDimension(strictKinds(unit), strictKinds(target))
}

const evaluate = <A>(
  F: Field<A>,
  route: Proportion<A>,
  x: Quantity<A>,
  target: Unit,
): E.Either<EquivalenceError, A> => {
  let [above, below] = [F.one, F.one]
  for (const [q, exponent] of powersOf(route, x)) {
    const value = valueIn(F, linear(q.unit), q)
    if (E.isLeft(value)) return value
    if (exponent > 0) above = F.mul(above, value.right)
    else below = F.mul(below, value.right)
  }
  return E.flatMap(DivisionRing.div(F)(above, below), (y) => valueIn(F, target, make(y, unitOf(route, x))))
}

/** In floats, the exact result rounded once, where that result is rational. */
const roundedOnce = (route: Proportion<number>, x: Quantity<number>, target: Unit): number | undefined => {
  if (!powersOf(route, x).every(([q]) => Number.isFinite(q.value))) return undefined
  const read = map(readFloat)
  const exact = evaluate(
    Rational.Field,
    { ...route, times: route.times.map(read), over: route.over.map(read) },
    read(x),
    target,
  )
  return E.isRight(exact) ? Rational.toNumber(exact.right) : undefined
}

const follow = <A>(
  F: Field<A>,
  route: Route<A>,
  x: Quantity<A>,
  target: Unit,
): E.Either<EquivalenceError, A> => {
  if (route._tag === 'Formula')
    return E.flatMap(valueIn(F, route.from, x), (value) =>
      valueIn(F, target, make(route.apply(value), route.to)),
    )
  const rounded = isFloat(F)
    ? roundedOnce(route as Proportion<number>, x as Quantity<number>, target)
    : undefined
  return rounded === undefined ? evaluate(F, route, x, target) : E.right(rounded as A)
}

/**
 * Converts a quantity through an equivalence, in whichever direction the units ask for. Units that convert
 * without it simply convert.
 *
 * @example
 * const hertz = pipe(Quantity.make(60, Units.revolutionPerMinute), Equivalence.convert(Float64.Field)(Equivalence.rotation, Units.hertz))
 * assert.deepStrictEqual(hertz, E.right(Quantity.make(1, Units.hertz)))
 */
export const convert =
  <A>(F: Field<A>) =>
  <D extends Dimension>({ name, routes }: Equivalence<A>, target: Unit<D>) =>
  (q: Quantity<A>): E.Either<EquivalenceError, Quantity<A, D>> => {
    const inTarget = E.map((value: A) => make(value, target))
    if (isCompatible(q.unit, target)) return inTarget(valueIn(F, target, q))
    const route = routes.find((route) => leadsTo(route, q, target))
    if (route !== undefined) return inTarget(follow(F, route, q, target))
    const message = `The ${name} equivalence does not lead from ${showDimension(q.unit.dimension)} to ${showDimension(target.dimension)}.`
    return E.left({ _tag: 'NoEquivalence', from: q.unit, to: target, message })
  }
