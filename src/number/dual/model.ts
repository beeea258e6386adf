import type { Eq } from '#fp/Eq'
import type { Semiring } from '../../algebra/Semiring'

/** The number `value + derivative·ε`, where ε² = 0. */
export interface Dual<A> {
  readonly value: A
  readonly derivative: A
}

/** Builds a dual number from its parts. */
export const make = <A>(value: A, derivative: A): Dual<A> => ({ value, derivative })

/** A value that does not depend on the variable: its derivative is zero. */
export const constant =
  <A>(R: Semiring<A>) =>
  (value: A): Dual<A> =>
    make(value, R.zero)

/** The variable itself, at a value: its derivative is one. */
export const variable =
  <A>(R: Semiring<A>) =>
  (value: A): Dual<A> =>
    make(value, R.one)

/** Equality of both parts. */
export const getEq = <A>({ equals }: Eq<A>): Eq<Dual<A>> => ({
  equals: (a, b) => equals(a.value, b.value) && equals(a.derivative, b.derivative),
})

/**
 * Extends a function to dual numbers by the chain rule, given its derivative `slope`. A constant stays
 * a constant, even where the slope is infinite.
 *
 * @example
 * const cbrt = Dual.lift(Float64.Field)(Math.cbrt, (x) => 1 / (3 * Math.cbrt(x) ** 2))
 * assert.deepStrictEqual(cbrt(Dual.make(8, 12)), Dual.make(2, 1))
 */
export const lift =
  <A>(R: Semiring<A>) =>
  (f: (x: A) => A, slope: (x: A) => A) =>
  ({ value, derivative }: Dual<A>): Dual<A> =>
    make(f(value), R.equals(derivative, R.zero) ? R.zero : R.mul(slope(value), derivative))
