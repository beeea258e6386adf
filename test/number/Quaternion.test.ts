import fc from 'fast-check'
import { Float64, Quaternion, Rational } from 'lawful-algebra'
import { expect, it } from 'vitest'
import { left, right } from '../either'
import { holds, rational } from './arbitraries'

const { make } = Quaternion
const H = Quaternion.getDivisionRing(Float64.Field)
const Exact = Quaternion.getDivisionRing(Rational.Field)
const quaternion = fc.tuple(rational, rational, rational, rational).map((parts) => make(...parts))

it('multiplies in order', () => {
  expect(H.mul(make(1, 2, 3, 4), make(5, 6, 7, 8))).toEqual(make(-60, 12, 30, 24))
  expect(H.mul(make(5, 6, 7, 8), make(1, 2, 3, 4))).toEqual(make(-60, 20, 14, 32))
  expect('commutative' in H).toBe(false)
})

it('divides on the right', () => {
  holds(
    quaternion,
    quaternion,
    (a, b) => Exact.equals(b, Exact.zero) || Exact.equals(Exact.div(Exact.mul(a, b), b), a),
  )
  expect(() => Exact.inverse(Exact.zero)).toThrow(RangeError)
})

it.each([2 ** 1020, 2 ** -1020])('inverts at size %d', (x) => {
  const y = 0.25 / x
  expect(H.inverse(make(x, x, x, x))).toEqual(make(y, -y, -y, -y))
  expect(Quaternion.abs(make(x, x, x, x))).toBe(2 * x)
  expect(H.log2Abs(make(x, x, x, x))).toBe(Math.log2(x) + 1)
})

it('reads back what it prints', () => {
  const parse = Quaternion.parse(Rational.parse)
  holds(quaternion, (a) => Exact.equals(right(parse(Quaternion.getShow(Rational.Show).show(a))), a))
  expect(Quaternion.getShow(Float64.Show).show(make(1, -2, 0, 0.5))).toBe('1 - 2i + 0j + 0.5k')
  expect(left(parse('j + 2j'))._tag).toBe('ParseError')
})
