import fc from 'fast-check'
import { Integer } from 'lawful-algebra'
import { expect, it } from 'vitest'
import { left, right } from '../either'
import { holds, integer, natural } from './arbitraries'

const Z = Integer.EuclideanRing

it('divides with a remainder that is never negative', () => {
  holds(integer(200), integer(100), (a, b) => {
    fc.pre(b !== 0n)
    const rest = Z.mod(a, b)
    return rest >= 0n && rest < Integer.abs(b) && Z.div(a, b) * b + rest === a
  })
  expect(() => Z.div(1n, 0n)).toThrow(RangeError)
  expect(() => Z.mod(0n, 0n)).toThrow(RangeError)
})

it('reads whole values only', () => {
  expect(['1.0e3', ' −12 ', '+007', '2500e-2'].map((t) => right(Integer.parse(t)))).toEqual([
    1000n,
    -12n,
    7n,
    25n,
  ])
  expect(left(Integer.parse('2.5'))._tag).toBe('NotRepresentable')
  for (const text of ['', '0x10', '1n', '1_000']) expect(left(Integer.parse(text))._tag).toBe('ParseError')
  holds(integer(300), (n) => right(Integer.parse(Integer.Show.show(n))) === n)
})

it('takes roots exactly, on both sides of a perfect power', () => {
  holds(natural(200), fc.bigInt(2n, 40n), (below, k) => {
    const power = (below + 1n) ** k
    expect([power - 1n, power].map((n) => right(Integer.root(k)(n)))).toEqual([below, below + 1n])
  })
  expect(right(Integer.root(10n ** 30n)(5n))).toBe(1n)
  expect([Integer.root(2)(-1n), Integer.root(0)(1n), Integer.root(1.5)(1n)].map((e) => left(e)._tag)).toEqual(
    ['OutOfDomain', 'OutOfDomain', 'NotAnInteger'],
  )
})

it('raises and inverts modulo a number', () => {
  expect(right(Integer.modPow(497n)(13)(4n))).toBe(445n)
  expect(right(Integer.modPow(7n)(-2)(-3n))).toBe(4n)
  expect(right(Integer.modPow(1n)(0)(5n))).toBe(0n)
  expect(left(Integer.modPow(0n)(1)(5n))._tag).toBe('OutOfDomain')
  expect(left(Integer.modInverse(12n)(8n))._tag).toBe('NotInvertible')
  const p = 2n ** 521n - 1n
  holds(natural(500), (a) => (right(Integer.modInverse(p)(a + 1n)) * (a + 1n)) % p === 1n)
})

it('agrees with a sieve', () => {
  const composite = new Uint8Array(20_000).fill(1, 0, 2)
  for (let p = 2; p < 142; p++) for (let n = p * p; n < composite.length; n += p) composite[n] = 1
  expect([...composite.keys()].filter((n) => Integer.isPrime(BigInt(n)) === (composite[n] === 1))).toEqual([])
})

it('is not fooled by strong pseudoprimes', () => {
  const composites = [1093n ** 2n, 3511n ** 2n, 3215031751n, 3825123056546413051n, 2n ** 67n - 1n, -7n]
  expect([...composites, 318665857834031151167461n].filter(Integer.isPrime)).toEqual([])
  expect([2n ** 61n - 1n, 2n ** 255n - 19n, 10n ** 100n + 267n].every(Integer.isPrime)).toBe(true)
})
