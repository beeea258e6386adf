import {
  Float64,
  Integer,
  Interval,
  Mapping,
  MultiPolynomial,
  Polynomial,
  Rational,
  RationalFunction,
  Tabulated,
} from 'lawful-algebra'
import { describe, expect, it } from 'vitest'
import { left, right } from '../either'

const [F, Q, Z] = [Float64.Field, Rational.Field, Integer.EuclideanRing]
const q = (text) => right(Rational.parse(text))
const square = Mapping.fromPolynomial(F)(Polynomial.fromCoefficients(F)([0, 0, 1]))
// prettier-ignore
const ramp = Tabulated.interpolate(F)(Tabulated.linear(F))(right(Tabulated.fromPoints(F)([[0, 8], [4, 0]])))

describe('Mapping', () => {
  it.each([
    ['add', 11],
    ['sub', 7],
    ['mul', 18],
    ['div', 4.5],
  ])('%s works pointwise, and passes errors on', (name, expected) => {
    expect(right(Mapping[name](F)(square, ramp)(3))).toBe(expected)
    expect(left(Mapping[name](F)(square, ramp)(5))._tag).toBe('OutsideTable')
    expect(left(Mapping[name](F)(ramp, square)(5))._tag).toBe('OutsideTable')
  })

  it('composes from the right', () =>
    expect([Mapping.compose(square, ramp), Mapping.compose(ramp, square)].map((f) => right(f(1)))).toEqual([
      36, 6,
    ]))

  it('raises to powers', () => {
    expect([3, 0, -2n].map((k) => right(right(Mapping.pow(F)(k)(ramp))(3)))).toEqual([8, 1, 0.25])
    expect(left(right(Mapping.pow(F)(0)(ramp))(5))._tag).toBe('OutsideTable')
    expect(left(Mapping.pow(F)(0.5)(ramp))._tag).toBe('NotAnInteger')
    expect(left(Mapping.pow(Z)(-1)(Mapping.constant(2n)))._tag).toBe('OutOfDomain')
  })

  it('has a pole where a divisor has no inverse', () => {
    const aroundZero = Mapping.constant(right(Interval.make(-1, 1)))
    expect(left(Mapping.div(F)(square, ramp)(4))._tag).toBe('Pole')
    expect(left(right(Mapping.pow(F)(-1)(ramp))(4))._tag).toBe('Pole')
    expect(left(Mapping.div(Interval.Field)(aroundZero, aroundZero)(0))._tag).toBe('Pole')
  })

  it('combines functions of named variables', () => {
    const f = Mapping.add(Q)(
      Mapping.fromMultiPolynomial(Q)(right(MultiPolynomial.parse(Q)('x^2 + x*y + 1'))),
      Mapping.fromRationalFunction(Q)(right(RationalFunction.parse(Q)('1/(x - y)'))),
    )
    expect(right(f({ x: q('2'), y: q('0') }))).toEqual(q('11/2'))
    expect(left(f({ x: Q.one, y: Q.one }))._tag).toBe('Pole')
    expect(left(f({ x: Q.one }))._tag).toBe('MissingVariable')
  })
})

it('refuses a power too large to hold, only where it is too large', () => {
  const power = (R, y, k) => right(Mapping.pow(R)(k)(Mapping.constant(y)))(0)
  for (const k of [2n ** 40n, 10n ** 400n]) {
    expect(left(power(Integer.EuclideanRing, 3n, k))._tag).toBe('LimitExceeded')
    expect(left(power(Rational.Field, Rational.Field.fromInteger(3n), -k))._tag).toBe('LimitExceeded')
    expect([0n, 1n, -1n].map((y) => right(power(Integer.EuclideanRing, y, k)))).toEqual([0n, 1n, 1n])
    expect(right(power(Float64.Field, 0.5, k))).toBe(0)
  }
})
