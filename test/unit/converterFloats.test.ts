import fc from 'fast-check'
import { Converter, Float64, Rational } from 'lawful-algebra'
import { describe, expect, it } from 'vitest'
import { compareFloats } from '../../src/unit/converter/comparison'
import { left, right } from '../either'
import {
  chain,
  dBmToWatts,
  exp,
  log,
  offset,
  over,
  scale,
  toFahrenheit,
  toRadians,
  wattsToDBm,
} from './converters'

const F = Float64.Field
const Q = Rational.Field
const q = (text) => right(Rational.parse(text))
const PI = q('3.14159265358979323846264338327950288419716939937510582097494459230781640628620899')

const read = (x) => {
  const digits = String(x)
    .replace(/e.*|\D/g, '')
    .replace(/^0+|0+$/g, '')
  return digits.length <= 15 ? q(String(x)) : right(Rational.fromNumber(x))
}

const decimal = (most, exponent) =>
  fc.tuple(fc.bigInt(-most, most), fc.integer({ min: -exponent, max: exponent })).map(([m, e]) => `${m}e${e}`)
const float = fc.oneof(
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.bigInt(-(2n ** 53n), 2n ** 53n).map((m) => Number(m) / 2 ** 45),
  fc.oneof(decimal(9999n, 4), decimal(10n ** 15n, 20), decimal(10n ** 16n, 290)).map(Number),
)
const constant = fc.oneof(
  fc.constantFrom('12', '3', '1000', '9/5', '5/9', '0.3048', '-273.15', '32', '1/3', '1/2').map(q),
  fc.oneof(decimal(10n ** 9n, 12), decimal(999n, 330)).map(q),
)

describe('float conversion', () => {
  it('is the exact result, rounded once', () => {
    const factor = constant.filter((a) => a.numerator !== 0n)
    const shift = fc.oneof(fc.constant(Q.zero), constant)
    const property = fc.property(
      factor,
      fc.constantFrom(0, 0, 0, 1, -1),
      shift,
      fc.array(float, { minLength: 30, maxLength: 30 }),
      (a, pi, b, xs) => {
        const f = over(F, chain(scale(a, pi), offset(b)))
        const slope = pi === 0 ? a : pi > 0 ? Q.mul(a, PI) : Q.div(a, PI)
        const exact = (x) => Rational.toNumber(Q.add(Q.mul(slope, read(x)), b))
        expect(xs.map((x) => f(x) + 0)).toEqual(xs.map((x) => exact(x) + 0))
      },
    )
    fc.assert(property, { numRuns: 300 })
  })

  it.each([
    [scale(12), 1.1, 13.2],
    [scale('1/10'), 222224, 22222.4],
    [offset('-273.15'), 293.15, 20],
    [offset('-273.15'), 273.15, 0],
    [toFahrenheit, 100, 212],
    [toFahrenheit, -6, 21.2],
    [toFahrenheit, 0, 32],
    [toRadians, 180, Math.PI],
    [chain(toRadians, offset(-1, 1)), 180, 0],
    [scale(3), 1 + 2 ** -52, 3 * (1 + 2 ** -52)],
    [scale(10), 5e-324, 5e-323],
    [scale('1e-400'), 1e300, 1e-100],
    [scale(10), 1e308, Infinity],
    [scale(-2), Infinity, -Infinity],
    [scale(2), -0, -0],
    [toFahrenheit, NaN, NaN],
    [dBmToWatts, 30, 1],
    [dBmToWatts, -Infinity, 0],
    [dBmToWatts, 1e300, Infinity],
    [dBmToWatts, -1e300, 0],
    [wattsToDBm, 0.001, 0],
    [wattsToDBm, 0, -Infinity],
    [wattsToDBm, -1, NaN],
    [log('e'), 10, Math.LN10],
    [exp('e'), 1, Math.E],
    [exp(2), 0.5, Math.SQRT2],
    [log('1/2'), 8, -3],
    [chain(exp(4), offset(-2)), 0.5, 0],
  ])('case %#', (converter, x, expected) => expect(over(F, converter)(x)).toBe(expected))

  it('checks the domain and the range on request', () => {
    for (const x of [0, -1, NaN]) expect(left(Converter.tryApply(F)(wattsToDBm)(x))._tag).toBe('OutOfDomain')
    expect(left(Converter.tryApply(F)(scale(10))(1e308))._tag).toBe('OutOfDomain')
    expect(right(Converter.tryApply(F)(dBmToWatts)(-Infinity))).toBe(0)
  })

  it('compares true values where rounded ones tie', () => {
    expect(compareFloats(scale(12))(1.1, 13.2)).toBe(0)
    expect(compareFloats(scale('1/3'))(1, 1 / 3)).toBe(1)
    expect(compareFloats(toRadians)(180, Math.PI)).toBe(1)
    expect(compareFloats(dBmToWatts)(30, 1)).toBe(0)
    expect(compareFloats(scale(10))(1e308, Infinity)).toBe(-1)
    expect(compareFloats(scale('1e-100'))(1e-300, 0)).toBe(1)
  })
})
