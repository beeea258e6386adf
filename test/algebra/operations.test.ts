import { DivisionRing, EuclideanRing, Integer, Rational, Semiring } from 'lawful-algebra'
import { expect, it } from 'vitest'
import { left, right } from '../either'
import { holds, integer, q } from '../number/arbitraries'

const Z = Integer.EuclideanRing
const Q = Rational.Field

it('folds any iterable from left to right', () => {
  expect([Semiring.sum(Z)([]), Semiring.product(Z)([]), Semiring.sum(Z)(new Set([1n, 2n]))]).toEqual([
    0n,
    1n,
    3n,
  ])
  expect(Semiring.product({ one: '', mul: (a, b) => a + b })(['a', 'b', 'c'])).toBe('abc')
})

it('raises to whole powers', () => {
  for (let k = 0n; k < 20n; k++) expect(right(Semiring.pow(Z)(k)(-3n))).toBe((-3n) ** k)
  expect(right(Semiring.pow(Z)(10n ** 30n + 1n)(-1n))).toBe(-1n)
  expect(right(DivisionRing.pow(Q)(-2)(q('2/3')))).toEqual(q('9/4'))
  expect(right(DivisionRing.pow(Q)(0)(Q.zero))).toEqual(Q.one)
  expect(left(Semiring.pow(Z)(-1)(2n))._tag).toBe('OutOfDomain')
  for (const k of [0.5, NaN, 2 ** 53]) expect(left(Semiring.pow(Z)(k)(2n))._tag).toBe('NotAnInteger')
})

it('checks for a zero divisor', () => {
  const attempts = [
    DivisionRing.div(Q)(Q.one, Q.zero),
    DivisionRing.inverse(Q)(Q.zero),
    DivisionRing.pow(Q)(-1)(Q.zero),
    EuclideanRing.divMod(Z)(1n, 0n),
  ]
  for (const attempt of attempts) expect(left(attempt)._tag).toBe('DivisionByZero')
})

it('finds gcd, lcm and Bézout coefficients in normal form', () => {
  holds(integer(100), integer(100), (a, b) => {
    const { gcd, x, y } = EuclideanRing.extendedGcd(Z)(a, b)
    expect([
      x * a + y * b,
      EuclideanRing.gcd(Z)(a, b),
      EuclideanRing.gcd({ ...Z, gcd: undefined })(a, b),
    ]).toEqual([gcd, gcd, gcd])
    expect(gcd * EuclideanRing.lcm(Z)(a, b)).toBe(Integer.abs(a * b))
  })
  expect([EuclideanRing.gcd(Z)(0n, -5n), EuclideanRing.lcm(Z)(0n, 0n)]).toEqual([5n, 0n])
  expect(EuclideanRing.gcd(Q)(q('2/3'), q('5'))).toEqual(Q.one)
})
