/**
 * Integers modulo `m`, as plain `bigint` values. Any integer is a valid operand, and every result lies
 * in `[0, m)`.
 *
 * @module
 */
import * as E from '#fp/Either'
import type { Eq } from '#fp/Eq'
import * as O from '#fp/Option'
import type { Show } from '#fp/Show'
import { markBuiltin } from '../algebra/builtin'
import { type CommutativeRing, make as makeRing } from '../algebra/CommutativeRing'
import type { DecimalText } from '../algebra/DecimalText'
import {
  type DivisionByZero,
  type LimitExceeded,
  limitExceeded,
  type NotRepresentable,
  notRepresentable,
  type OutOfDomain,
  type ParseError,
  quote,
} from '../algebra/errors'
import { type Field, make as makeField } from '../algebra/Field'
import type { PartialInverse } from '../algebra/PartialInverse'
import { bitLength } from './bits'
import { type NotPrime, notPrime } from './errors'
import type { Rational } from './fraction'
import { fromDecimal, parse as parseFraction } from './fractionText'
import { isPrime } from './primality'
import { checkModulus, inverseModulo, residue } from './residue'

/** The dictionary of the integers modulo any number. */
export interface ModularRing extends CommutativeRing<bigint>, PartialInverse<bigint>, DecimalText<bigint> {
  readonly modulus: bigint
}

/** The dictionary of the integers modulo a prime. */
export interface ModularField extends ModularRing, Field<bigint> {}

/** The longest modulus whose primality `getField` tests. */
const MAX_PRIME_BITS = 8192

/** Congruence modulo `m`. Modulo 0, that is equality. */
export const getEq = (m: bigint): Eq<bigint> => ({
  equals: (a, b) => a === b || (m !== 0n && (a - b) % m === 0n),
})

/** Prints the representative in `[0, m)`, so that congruent values print alike. */
export const getShow = (m: bigint): Show<bigint> => ({ show: (a) => String(m > 0n ? residue(a, m) : a) })

const fromFraction =
  (m: bigint, text: string) =>
  ({ numerator, denominator }: Rational): E.Either<NotRepresentable, bigint> => {
    const inverse = inverseModulo(denominator, m)
    return O.isSome(inverse)
      ? E.right(residue(numerator * inverse.value, m))
      : E.left(notRepresentable(`The denominator of ${quote(text)} shares a factor with the modulus.`))
  }

/**
 * Reads an integer, or a fraction or a decimal whose denominator has an inverse modulo `m`.
 *
 * @example
 * assert.deepStrictEqual(Modular.parse(7n)('1/2'), E.right(4n))
 */
export const parse =
  (m: bigint) =>
  (
    text: string,
  ): E.Either<OutOfDomain | ParseError | LimitExceeded | DivisionByZero | NotRepresentable, bigint> =>
    E.flatMap(checkModulus(m), (modulus) => E.flatMap(parseFraction(text), fromFraction(modulus, text)))

const ringModulo = (m: bigint): ModularRing => {
  const reduce = (a: bigint): bigint => residue(a, m)
  return {
    ...makeRing<bigint>({
      zero: 0n,
      one: reduce(1n),
      add: (a, b) => reduce(a + b),
      sub: (a, b) => reduce(a - b),
      mul: (a, b) => reduce(a * b),
      neg: (a) => reduce(-a),
      fromInteger: (n) => reduce(BigInt(n)),
      equals: getEq(m).equals,
    }),
    modulus: m,
    tryInverse: (a) => inverseModulo(a, m),
    fromDecimal: (text) => E.flatMap(fromDecimal(text), fromFraction(m, text)),
    toDecimal: (a) => O.some(String(reduce(a))),
  }
}

const fieldModulo = (p: bigint): ModularField => {
  const R = ringModulo(p)
  const inverse = (a: bigint): bigint => {
    const result = R.tryInverse(a)
    if (O.isNone(result)) throw new RangeError('Division by zero')
    return result.value
  }
  const F = makeField<bigint>({ ...R, div: (a, b) => R.mul(a, inverse(b)) })
  return { ...F, ...R, inverse, unitPart: (a) => residue(F.unitPart(a), p) }
}

/**
 * The ring of the integers modulo any `m ≥ 1`.
 *
 * @example
 * const inverses = pipe(Modular.getRing(12n), E.map((R) => [R.tryInverse(5n), R.tryInverse(4n)]))
 * assert.deepStrictEqual(inverses, E.right([O.some(5n), O.none]))
 */
export const getRing = (m: bigint): E.Either<OutOfDomain, ModularRing> =>
  E.map((modulus: bigint) => markBuiltin({ kind: 'Modular', modulus, prime: false }, ringModulo(modulus)))(
    checkModulus(m),
  )

/**
 * The field of the integers modulo a prime of at most 8192 bits. Each call tests `p` with `Integer.isPrime`.
 *
 * @example
 * assert.deepStrictEqual(pipe(Modular.getField(7n), E.map((F) => F.div(1n, 3n))), E.right(5n))
 * assert.ok(E.isLeft(Modular.getField(561n)))
 */
export const getField = (p: bigint): E.Either<NotPrime | LimitExceeded, ModularField> => {
  const modulus = BigInt(p)
  if (bitLength(modulus) > MAX_PRIME_BITS)
    return E.left(limitExceeded('The number of bits in a prime modulus', MAX_PRIME_BITS))
  return isPrime(modulus)
    ? E.right(markBuiltin({ kind: 'Modular', modulus, prime: true }, fieldModulo(modulus)))
    : E.left(notPrime(modulus))
}
