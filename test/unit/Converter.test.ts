import { Converter, Float64, Rational } from 'lawful-algebra'
import * as Laws from 'lawful-algebra/laws'
import { describe, expect, it } from 'vitest'
import { left, right } from '../either'
import { chain, dBmToWatts, exp, log, offset, over, scale, toFahrenheit, toRadians } from './converters'

const { compose, identity, inverse } = Converter
const { show } = Converter.Show
const F = Float64.Field
const cube = Converter.custom({
  name: 'cube',
  forward: (x) => x ** 3,
  backward: Math.cbrt,
  derivative: (x) => 3 * x * x,
})

describe('Converter', () => {
  it('is a group', () => {
    const laws = Laws.group(Converter.Group, Converter.Eq, Laws.Arbitrary.converter)
    expect(Laws.check(laws, { seed: 1 }).passed).toBe(true)
  })

  it('gives the one identity for whatever cancels', () => {
    for (const c of [
      toFahrenheit,
      toRadians,
      dBmToWatts,
      cube,
      chain(offset(1), toRadians, offset(2), log('e')),
    ]) {
      expect(compose(c, inverse(c))).toBe(identity)
      expect(compose(inverse(c), c)).toBe(identity)
      expect(Converter.isIdentity(c)).toBe(false)
    }
    expect(scale('7/7')).toBe(identity)
    expect(offset(0)).toBe(identity)
  })

  it('applies the right operand first, and linear converters commute', () => {
    expect(over(F, compose(offset(1), scale(2)))(5)).toBe(11)
    expect(over(F, compose(scale(2), offset(1)))(5)).toBe(12)
    expect(compose(scale(3), toRadians)).toEqual(compose(toRadians, scale(3)))
  })

  it('moves whole powers of the base through a logarithm', () => {
    expect(show(chain(dBmToWatts, log(10), scale(10)))).toBe('offset(-30)')
    expect(show(chain(log(2), offset(3), exp(2)))).toBe('scale(8)')
    expect(Converter.Eq.equals(chain(scale(100), log(10)), chain(log(10), offset(2)))).toBe(true)
    expect(Converter.Eq.equals(log(10), log(2))).toBe(false)
  })

  it('keeps apart own functions that only share a name', () => {
    const other = Converter.custom({ name: 'cube', forward: (x) => x, backward: (x) => x })
    expect(Converter.Eq.equals(cube, other)).toBe(false)
  })

  it('describes itself', () => {
    const all = [identity, toRadians, toFahrenheit, log(10), cube]
    expect(all.map(Converter.isLinear)).toEqual([true, true, false, false, false])
    expect(all.map(Converter.isAffine)).toEqual([true, true, true, false, false])
    expect(Converter.steps(toFahrenheit).map(show)).toEqual(['scale(9/5)', 'offset(32)'])
    expect(right(Converter.coefficients(F)(toFahrenheit))).toEqual([32, 1.8])
    expect(
      right(Converter.coefficients(Rational.Field)(inverse(toFahrenheit))).map(Rational.Show.show),
    ).toEqual(['-160/9', '5/9'])
    expect(left(Converter.coefficients(F)(log(10)))._tag).toBe('NotAffine')
  })

  it('differentiates', () => {
    const slope = (c, x) => right(Converter.derivative(F)(c))(x)
    expect(slope(toFahrenheit, NaN)).toBe(1.8)
    expect(slope(dBmToWatts, 30)).toBeCloseTo(Math.LN10 / 10, 15)
    expect(slope(log(2), 4)).toBeCloseTo(Math.LOG2E / 4, 15)
    expect(slope(log(2), -4)).toBeNaN()
    expect(slope(chain(scale(2), cube), 1)).toBe(24)
    expect(slope(inverse(cube), 8)).toBe(1 / 12)
    const bare = Converter.custom({ name: 'sinh', forward: Math.sinh, backward: Math.asinh })
    expect(left(Converter.derivative(F)(bare)).message).toContain('no derivative')
  })

  it('refuses constants that give no invertible function', () => {
    const results = [
      Converter.scale(0),
      Converter.log(1),
      Converter.exp(-2),
      Converter.offset(NaN),
      Converter.scale('x'),
      Converter.scale(1, { pi: 0.5 }),
      Converter.scale(1, { pi: 1e9 }),
    ]
    expect(results.map((result) => left(result)._tag)).toEqual([
      'OutOfDomain',
      'OutOfDomain',
      'OutOfDomain',
      'NotFinite',
      'ParseError',
      'NotAnInteger',
      'LimitExceeded',
    ])
  })
})
