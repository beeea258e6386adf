import { abs, bitLength } from '../../number/bits'
import { divideIntegers, primitiveIntegers } from '../univariate/integers'
import { balance, type Integers, multiplyModulo } from './residues'

/** Σ|fᵢ|, which is at least the Mahler measure of `f` and of each of its factors. */
export const sumOfSizes = (f: Integers): bigint => f.reduce((sum, c) => sum + abs(c), 0n)

/**
 * A modulus above 2^bits tells every factor of `f` from its residues. By Mignotte's bound, a factor of degree d,
 * scaled to the leading coefficient of `f`, has no coefficient above 2ᵈ times the Mahler measure of `f`.
 */
export const recoveryBits = (f: Integers): number => f.length + bitLength(sumOfSizes(f))

/** The primitive divisor of `f` that has these monic factors modulo `modulus`, if there is one. */
export const divisorFrom = (
  f: Integers,
  parts: ReadonlyArray<Integers>,
  modulus: bigint,
): { readonly divisor: Integers; readonly quotient: Integers } | undefined => {
  const product = parts.reduce((g, part) => multiplyModulo(g, part, modulus), f.slice(-1))
  const divisor = primitiveIntegers(product.map((c) => balance(c, modulus)))
  const quotient = divideIntegers(f, divisor)
  return quotient && { divisor, quotient }
}
