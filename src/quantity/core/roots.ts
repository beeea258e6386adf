import * as E from '#fp/Either'
import { hasEnclosure, hasOrder, hasRounding } from '../../algebra/abilities'
import { limitExceeded, notRepresentable, outOfDomain } from '../../algebra/errors'
import type { Field } from '../../algebra/Field'
import type { SquareRoot } from '../../algebra/SquareRoot'
import { normalize } from '../../number/fraction'
import * as Rational from '../../number/Rational'
import { floorRoot } from '../../number/root'
import type { Dimension, Root } from '../../unit/model/algebra'
import { maxExponent, type RootError as UnitRootError, root as rootOfUnit } from '../../unit/model/power'
import { systemUnit } from '../../unit/model/system'
import { convert } from './convert'
import { fromExact, toExact } from './exact'
import { linear, type NotLinear } from './operands'
import { make, type Quantity } from './quantity'
import type { Real } from './types'

/** Why a quantity has no root. */
export type RootError = UnitRootError | NotLinear

/** Takes the root of the unit and of the number. A unit whose size has no exact root gives way to its system unit. */
const rootWith = <A>(
  F: Field<A>,
  n: number,
  q: Quantity<A>,
  rootOf: (x: A) => E.Either<RootError, A>,
): E.Either<RootError, Quantity<A>> => {
  const unit = E.flatMap(linear(q.unit), () => rootOfUnit(n)(q.unit))
  if (E.isRight(unit)) return E.map((x: A): Quantity<A> => make(x, unit.right))(rootOf(q.value))
  if (unit.left._tag !== 'NotRepresentable') return unit
  return E.flatMap(convert(F, systemUnit(q.unit), q), (coherent) => rootWith(F, n, coherent, rootOf))
}

const negative = (): RootError => outOfDomain('An even root', 'a quantity that is not negative')

const mayBeNegative = <A>(F: Field<A>, x: A): boolean =>
  hasEnclosure(F) ? F.toBounds(x).lower < 0 : hasOrder(F) && F.compare(x, F.zero) < 0

/**
 * The square root, over any type that has one. For rationals, see `root`.
 *
 * @example
 * const side = Quantity.sqrt(Float64.Field)(Quantity.make(9, Unit.pow(2)(Units.metre)))
 * assert.deepStrictEqual(side, E.right(Quantity.make(3, Units.metre)))
 */
export const sqrt =
  <A>(F: Field<A> & SquareRoot<A>) =>
  <D extends Dimension>(q: Quantity<A, D>): E.Either<RootError, Quantity<A, Root<D, 2>>> =>
    rootWith(F, 2, q, (x) => (mayBeNegative(F, x) ? E.left(negative()) : E.right(F.sqrt(x)))) as E.Either<
      RootError,
      Quantity<A, Root<D, 2>>
    >

const rootOfFraction = <A>(F: Real<A>, n: bigint, x: Rational.Rational): E.Either<RootError, A> => {
  const { numerator, denominator } = x
  if (numerator < 0n)
    return n % 2n === 0n ? E.left(negative()) : E.map(F.neg)(rootOfFraction(F, n, Rational.abs(x)))
  const [top, bottom] = [floorRoot(numerator, n), floorRoot(denominator, n)]
  if (top ** n === numerator && bottom ** n === denominator)
    return E.right(fromExact(F, normalize(top, bottom)))
  if (!hasRounding(F))
    return E.left(notRepresentable(`The root of degree ${n} of this number is irrational.`))
  const bits = BigInt(Math.ceil(F.precision + Math.max(0, -Rational.Field.log2Abs(x)) / Number(n)) + 64)
  // The root lies strictly between two steps, and the middle of them stands for it.
  const steps = floorRoot((numerator << (bits * n)) / denominator, n)
  return E.right(fromExact(F, normalize(2n * steps + 1n, 2n << bits)))
}

/** A root of degree 1 to 100. It is exact where it can be; an irrational one is an error over an exact type. */
export const root =
  <A>(F: Real<A>) =>
  <N extends number>(n: N) =>
  <D extends Dimension>(q: Quantity<A, D>): E.Either<RootError, Quantity<A, Root<D, N>>> =>
    n > maxExponent
      ? E.left(limitExceeded('The degree of a root', maxExponent))
      : (rootWith(F, n, q, (value) =>
          E.flatMap(toExact(F, value), (x) => rootOfFraction(F, BigInt(n), x)),
        ) as E.Either<RootError, Quantity<A, Root<D, N>>>)
