// Ratios, remainders and splitting.
import * as E from '#fp/Either'
import { div } from '../../algebra/DivisionRing'
import {
  type DivisionByZero,
  divisionByZero,
  type NotRepresentable,
  notRepresentable,
  type OutOfDomain,
  outOfDomain,
} from '../../algebra/errors'
import type { Field } from '../../algebra/Field'
import * as Rational from '../../number/Rational'
import { hasOverflowed } from '../../number/ringText'
import type { Dimension } from '../../unit/model/algebra'
import type { Unit } from '../../unit/model/unit'
import { valueIn } from './convert'
import { exactIn, fromExact, toExact } from './exact'
import { alike, linear } from './operands'
import { make, type Quantity } from './quantity'
import type { SumError } from './sum'
import type { Real } from './types'

type Fraction = Rational.Rational

/** Checks that two units measure multiples of one thing. */
export const proportional = (a: Unit, b: Unit): E.Either<SumError, void> =>
  E.flatMap(linear(a, b), () => alike(a, b))

/** How many times `b` goes into `a`, checked. */
export const ratio = <A>(
  F: Field<A>,
  a: Quantity<A>,
  b: Quantity<A>,
): E.Either<SumError | DivisionByZero, A> =>
  E.flatMap(
    E.flatMap(proportional(a.unit, b.unit), () => valueIn(F, b.unit, a)),
    (x) => div(F)(x, b.value),
  )

/** Passes a result on, unless one of its numbers has overflowed. */
const held = <A, B>(F: Field<A>, numbers: ReadonlyArray<A>, result: B): E.Either<NotRepresentable, B> =>
  numbers.some((x) => hasOverflowed(F, x))
    ? E.left(notRepresentable('The result is too large for the number type.'))
    : E.right(result)

const truncated = (x: Fraction, y: Fraction): E.Either<DivisionByZero, readonly [Fraction, Fraction]> => {
  if (y.numerator === 0n) return E.left(divisionByZero)
  const Q = Rational.Field
  const whole = Rational.fromInteger(Rational.trunc(Q.div(x, y)))
  return E.right([whole, Q.sub(x, Q.mul(whole, y))])
}

/**
 * How many whole times `b` goes into `a`, and what is left, in the unit and with the sign of `a`. It works on exact
 * readings, so 0.3 m holds 10 cm three times with nothing left.
 *
 * @example
 * const parts = Quantity.divRem(Float64.Field)(Quantity.make(40, Units.inch), Quantity.make(1, Units.foot))
 * assert.deepStrictEqual(parts, E.right([3, Quantity.make(4, Units.inch)]))
 */
export const divRem =
  <A>(F: Real<A>) =>
  <D extends Dimension>(
    a: Quantity<A, D>,
    b: Quantity<A>,
  ): E.Either<SumError | DivisionByZero, readonly [quotient: A, remainder: Quantity<A, D>]> =>
    E.flatMap(
      E.flatMap(proportional(a.unit, b.unit), () => exactIn(F, a.unit, b)),
      (y) =>
        E.flatMap(
          E.flatMap(toExact(F, a.value), (x) => truncated(x, y)),
          ([whole, rest]) => {
            const quotient = fromExact(F, whole)
            return held(F, [quotient], [quotient, make(fromExact(F, rest), a.unit)] as const)
          },
        ),
    )

/** Shares a quantity into `k` whole numbers of its unit: 7 m by 2 is 3 m each, with 1 m left. */
export const divRemBy =
  <A>(F: Real<A>) =>
  (k: A) =>
  <D extends Dimension>(
    q: Quantity<A, D>,
  ): E.Either<SumError | DivisionByZero, readonly [share: Quantity<A, D>, remainder: Quantity<A, D>]> =>
    E.flatMap(divRem(F)(q, make(k, q.unit)), ([whole, rest]) => E.right([make(whole, q.unit), rest] as const))

/**
 * Splits a quantity over units, largest first. All parts but the last are whole, and all have the sign of the quantity.
 *
 * @example
 * const parts = pipe(Quantity.make(36, Units.inch), Quantity.split(Float64.Field)([Units.foot, Units.inch]))
 * assert.deepStrictEqual(parts, E.right([Quantity.make(3, Units.foot), Quantity.make(0, Units.inch)]))
 */
export const split =
  <A>(F: Real<A>) =>
  <D extends Dimension>(units: ReadonlyArray<Unit<D>>) =>
  (q: Quantity<A>): E.Either<SumError | OutOfDomain, ReadonlyArray<Quantity<A, D>>> => {
    const badUnits = outOfDomain('Splitting', 'one unit or more, each smaller than the one before')
    if (units.length === 0) return E.left(badUnits)
    const total = E.flatMap(linear(q.unit, ...units), () => exactIn(F, units[0], q))
    if (E.isLeft(total)) return total
    const Q = Rational.Field
    const parts: Array<Quantity<A, D>> = []
    let rest = total.right
    for (let i = 0; i + 1 < units.length; i++) {
      const size = E.flatMap(alike(units[i], units[i + 1]), () =>
        exactIn(F, units[i + 1], make(F.one, units[i])),
      )
      if (E.isLeft(size)) return size
      if (Q.compare(size.right, Q.one) <= 0) return E.left(badUnits)
      const whole = Rational.fromInteger(Rational.trunc(rest))
      parts.push(make(fromExact(F, whole), units[i]))
      rest = Q.mul(Q.sub(rest, whole), size.right)
    }
    parts.push(make(fromExact(F, rest), units[units.length - 1]))
    return held(
      F,
      parts.map((part) => part.value),
      parts,
    )
  }
