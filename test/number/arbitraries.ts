import fc from 'fast-check'
import { Rational } from 'lawful-algebra'
import { right } from '../either'

export const q = (text) => right(Rational.parse(text))

/** Integers of up to `bits` bits, of every length. */
export const natural = (bits) =>
  fc.integer({ min: 1, max: bits }).chain((length) => fc.bigInt(0n, 1n << BigInt(length)))

export const integer = (bits) => fc.tuple(natural(bits), fc.boolean()).map(([n, minus]) => (minus ? -n : n))

export const rational = fc.tuple(integer(120), natural(120)).map(([n, d]) => right(Rational.make(n, d + 1n)))

export const holds = (...args) => fc.assert(fc.property(...args))
