import * as E from '#fp/Either'
import * as O from '#fp/Option'
import { type OutOfDomain, outOfDomain } from '../algebra/errors'
import { repeat } from '../algebra/repeat'
import { reduceUntil } from './gcd'

/** Checks that a modulus is positive. */
export const checkModulus = (m: bigint): E.Either<OutOfDomain, bigint> =>
  m < 1n ? E.left(outOfDomain('Modular arithmetic', 'a modulus of 1 or more')) : E.right(BigInt(m))

/** The remainder of `a` in `[0, m)`, for `m > 0`. */
export const residue = (a: bigint, m: bigint): bigint => {
  if (a >= 0n && a < m) return a
  const rest = a % m
  return rest < 0n ? rest + m : rest
}

/** `a` to the power `k ≥ 0`, in `[0, m)`. */
export const powerModulo = (a: bigint, k: bigint, m: bigint): bigint =>
  repeat((x, y) => (x * y) % m, 1n % m, residue(a, m), k)

/** The inverse of `a` in `[0, m)`, if the two are coprime. */
export const inverseModulo = (a: bigint, m: bigint): O.Option<bigint> => {
  const { remainder, cofactor } = reduceUntil(m, residue(a, m), 1n)
  return remainder === 1n || m === 1n ? O.some(residue(cofactor, m)) : O.none
}
