/**
 * A ring in which every value but zero has an inverse. Multiplication need not commute.
 *
 * Laws, beyond those of `Ring`, for non-zero `b`:
 * - `one ≠ zero`.
 * - `mul(b, inverse(b)) = mul(inverse(b), b) = one`.
 * - `div(a, b) = mul(a, inverse(b))`: the divisor stands on the right.
 *
 * @module
 */
import * as E from '#fp/Either'
import type { Eq } from '#fp/Eq'
import * as O from '#fp/Option'
import type { Ring as FpRing } from '#fp/Ring'
import { type DivisionByZero, divisionByZero, type NotAnInteger } from './errors'
import { probeExactness } from './exactness'
import { toExponent } from './exponent'
import type { PartialInverse } from './PartialInverse'
import { repeat } from './repeat'
import * as Ring from './Ring'

/**
 * A `Ring` with division. `div` and `inverse` need a non-zero divisor, and exact types throw a
 * `RangeError` on zero, as `bigint` does. `DivisionRing.div` is the checked form.
 */
export interface DivisionRing<A> extends Ring.Ring<A>, PartialInverse<A> {
  readonly div: (a: A, b: A) => A
  readonly inverse: (a: A) => A
}

/** The least that defines a division ring. */
export interface Definition<A> extends Ring.Definition<A> {
  readonly div: (a: A, b: A) => A
  /** If neither this nor `precision` is given, `make` finds out by dividing one by three and by seven. */
  readonly exact?: boolean
}

/** Builds a division ring from its definition. */
export const make = <A>(definition: Definition<A>): DivisionRing<A> => {
  const { zero, one, div, equals } = definition
  const R: DivisionRing<A> = {
    ...Ring.make(definition),
    div,
    inverse: (a) => div(one, a),
    tryInverse: (a) => (equals(a, zero) ? O.none : O.some(div(one, a))),
  }
  const stated = definition.exact !== undefined || definition.precision !== undefined
  return stated ? R : { ...R, ...probeExactness(R) }
}

/** Lifts an fp-ts `Ring` that has a division. */
export const fromFpTs = <A>(R: FpRing<A> & Pick<Definition<A>, 'div'>, { equals }: Eq<A>): DivisionRing<A> =>
  make({ ...R, equals })

/** The quotient `a·b⁻¹`, checked. */
export const div =
  <A>(R: DivisionRing<A>) =>
  (a: A, b: A): E.Either<DivisionByZero, A> =>
    O.isNone(R.tryInverse(b)) ? E.left(divisionByZero) : E.right(R.div(a, b))

/** The inverse, checked. */
export const inverse =
  <A>(R: DivisionRing<A>) =>
  (a: A): E.Either<DivisionByZero, A> =>
    E.fromOption(() => divisionByZero)(R.tryInverse(a))

/**
 * Raises a value to any integer power in O(log |k|) products. A negative power inverts first.
 *
 * @example
 * assert.deepStrictEqual(DivisionRing.pow(Float64.Field)(-3)(2), E.right(0.125))
 */
export const pow =
  <A>(R: DivisionRing<A>) =>
  (k: number | bigint) =>
  (a: A): E.Either<NotAnInteger | DivisionByZero, A> =>
    E.flatMap(toExponent(k), (n) =>
      n < 0n
        ? E.map((base: A) => repeat(R.mul, R.one, base, -n))(inverse(R)(a))
        : E.right(repeat(R.mul, R.one, a, n)),
    )
