/**
 * A commutative ring with division with remainder, such as the integers.
 *
 * Laws, beyond those of `CommutativeRing`, for non-zero `b`:
 * - `one ≠ zero`, and a product of non-zero values is not zero.
 * - `a = div(a, b)·b + mod(a, b)`, where the remainder is zero or has a smaller `size` than `b`.
 * - `0 ≤ size(a) ≤ size(a·b)` for non-zero `a`.
 * - `unitPart(a)` divides `one`, and `a / unitPart(a)` is the same for `a` and its multiples by a unit.
 *
 * @module
 */
import * as E from '#fp/Either'
import type { Eq } from '#fp/Eq'
import type { Field as FpField } from '#fp/Field'
import * as CommutativeRing from './CommutativeRing'
import { type DivisionByZero, divisionByZero } from './errors'
import type * as Ring from './Ring'

/** What fp-ts calls a `Field` is a Euclidean ring, so this class extends it. */
export interface EuclideanRing<A> extends CommutativeRing.CommutativeRing<A>, FpField<A> {
  /** The Euclidean function. fp-ts's `degree` is the same as a float, which cannot tell large sizes apart. */
  readonly size: (a: A) => bigint
  /** The unit that sets a value apart from its normal form, such as an integer's sign; `one` for zero. */
  readonly unitPart: (a: A) => A
  /** A faster way to the result of Euclid's algorithm, where the type has one. */
  readonly gcd?: (a: A, b: A) => A
}

/** The least that defines a Euclidean ring. Without `unitPart`, a gcd is right only up to a unit. */
export interface Definition<A> extends Ring.Definition<A> {
  readonly div: (a: A, b: A) => A
  readonly size: (a: A) => bigint
  readonly mod?: (a: A, b: A) => A
  readonly unitPart?: (a: A) => A
  readonly gcd?: (a: A, b: A) => A
}

/** A greatest common divisor with its Bézout coefficients: `gcd = x·a + y·b`. */
export interface Bezout<A> {
  readonly gcd: A
  readonly x: A
  readonly y: A
}

/** Builds a Euclidean ring from its definition. */
export const make = <A>(definition: Definition<A>): EuclideanRing<A> => {
  const { one, sub, mul, div, size } = definition
  return {
    ...CommutativeRing.make(definition),
    div,
    size,
    degree: (a) => Number(size(a)),
    mod: definition.mod ?? ((a, b) => sub(a, mul(div(a, b), b))),
    unitPart: definition.unitPart ?? (() => one),
  }
}

/** Lifts an fp-ts `Field` whose `div` and `mod` are a quotient and its remainder. */
export const fromFpTs = <A>(F: FpField<A>, { equals }: Eq<A>): EuclideanRing<A> =>
  make({ ...F, equals, size: (a) => BigInt(F.degree(a)) })

/** The quotient and the remainder, checked. */
export const divMod =
  <A>(R: EuclideanRing<A>) =>
  (a: A, b: A): E.Either<DivisionByZero, readonly [quotient: A, remainder: A]> =>
    R.equals(b, R.zero) ? E.left(divisionByZero) : E.right([R.div(a, b), R.mod(a, b)])

/**
 * The greatest common divisor in normal form, by Euclid's algorithm. `gcd(0, 0)` is 0.
 *
 * @example
 * assert.strictEqual(EuclideanRing.gcd(Integer.EuclideanRing)(-12n, 18n), 6n)
 */
export const gcd =
  <A>(R: EuclideanRing<A>) =>
  (a: A, b: A): A => {
    if (R.gcd !== undefined) return R.gcd(a, b)
    while (!R.equals(b, R.zero)) [a, b] = [b, R.mod(a, b)]
    return R.div(a, R.unitPart(a))
  }

/** The least common multiple in normal form. It is 0 if either value is. */
export const lcm =
  <A>(R: EuclideanRing<A>) =>
  (a: A, b: A): A => {
    if (R.equals(a, R.zero) || R.equals(b, R.zero)) return R.zero
    const multiple = R.mul(R.div(a, gcd(R)(a, b)), b)
    return R.div(multiple, R.unitPart(multiple))
  }

/**
 * The greatest common divisor in normal form, with its Bézout coefficients.
 *
 * @example
 * assert.deepStrictEqual(EuclideanRing.extendedGcd(Integer.EuclideanRing)(240n, 46n), { gcd: 2n, x: -9n, y: 47n })
 */
export const extendedGcd =
  <A>(R: EuclideanRing<A>) =>
  (a: A, b: A): Bezout<A> => {
    let previous: Bezout<A> = { gcd: a, x: R.one, y: R.zero }
    let current: Bezout<A> = { gcd: b, x: R.zero, y: R.one }
    while (!R.equals(current.gcd, R.zero)) {
      const quotient = R.div(previous.gcd, current.gcd)
      const next: Bezout<A> = {
        gcd: R.mod(previous.gcd, current.gcd),
        x: R.sub(previous.x, R.mul(quotient, current.x)),
        y: R.sub(previous.y, R.mul(quotient, current.y)),
      }
      previous = current
      current = next
    }
    const unit = R.unitPart(previous.gcd)
    return { gcd: R.div(previous.gcd, unit), x: R.div(previous.x, unit), y: R.div(previous.y, unit) }
  }
