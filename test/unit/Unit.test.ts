import { Converter, Dimension, Float64, Prefix, Rational, Unit } from 'lawful-algebra'
import * as Laws from 'lawful-algebra/laws'
import { describe, expect, it } from 'vitest'
import { left, right } from '../either'
import {
  bel,
  Bq,
  celsius,
  dB,
  dBm,
  fahrenheit,
  ft,
  g,
  Gy,
  hour,
  Hz,
  inch,
  J,
  K,
  kg,
  km,
  m,
  minute,
  N,
  rad,
  rpm,
  s,
  Sv,
  W,
} from './ownUnits'

const { div, mul, pow, prefix } = Unit
const convert = (x, from, to) => right(Converter.apply(Float64.Field)(right(Unit.converter(from, to))))(x)
const refusal = (from, to) => left(Unit.converter(from, to))
const expectSame = (a, b) => expect(Unit.Eq.equals(a, b)).toBe(true)
const [mm, cm] = [Prefix.milli, Prefix.centi].map((p) => prefix(p)(m))

describe('laws', () => {
  it.each([
    ['the group of dimensions', Laws.group(Dimension.Group, Dimension.Eq, Laws.Arbitrary.dimension)],
    ['the group of units', Laws.group(Unit.Group, Unit.Eq, Laws.Arbitrary.unit)],
    ['the order of units', Laws.ord(Unit.Ord, Laws.Arbitrary.unit)],
  ])('%s', (_, rules) => expect(Laws.check(rules, { seed: 1 }).passed).toBe(true))
})

describe('conversion', () => {
  it.each([
    [1, ft, inch, 12],
    [100, celsius, fahrenheit, 212],
    [-6, celsius, fahrenheit, 21.2],
    [293.15, K, celsius, 20],
    [222224, mm, cm, 22222.4],
    [10, pow(2)(m), pow(2)(km), 0.00001],
    [100, pow(2)(mm), pow(2)(cm), 1],
    [36, div(km, hour), div(m, s), 10],
    [20000, prefix(Prefix.milli)(celsius), K, 293.15],
    [5, Unit.difference(celsius), Unit.difference(fahrenheit), 9],
    [4.2, div(J, mul(g, celsius)), div(J, mul(kg, K)), 4200],
    [9, div(fahrenheit, s), div(celsius, s), 5],
    [200, div(dB, km), div(bel, m), 0.02],
    [20, dB, bel, 2],
  ])('is exact, row %#', (x, from, to, expected) => expect(convert(x, from, to)).toBe(expected))

  it('is symmetrical', () => {
    for (const [a, b] of [
      [celsius, fahrenheit],
      [ft, km],
      [dBm, W],
      [rpm, div(rad, s)],
    ])
      expect(
        Converter.Eq.equals(right(Unit.converter(a, b)), Converter.inverse(right(Unit.converter(b, a)))),
      ).toBe(true)
  })

  it('takes levels to their reference', () => {
    expect(convert(30, dBm, W)).toBeCloseTo(1, 14)
    expect(convert(100, Unit.one, dB)).toBeCloseTo(20, 13)
  })

  it('refuses levels in compounds that do not scale', () => {
    expect(refusal(div(dB, m), Unit.inverse(m)).reason).toBe('level')
    expect(refusal(div(dBm, m), div(dBm, km)).reason).toBe('level')
    expect(refusal(div(dBm, s), div(W, s)).reason).toBe('level')
    expectSame(mul(div(dB, km), km), dB)
  })

  it('keeps kinds apart, and lets a unit with none through', () => {
    for (const [a, b] of [
      [rpm, Hz],
      [Hz, Bq],
      [div(rad, s), Hz],
      [Gy, Sv],
    ])
      expect(refusal(a, b).reason).toBe('kind')
    expect(convert(10000 * 250, mul(mul(N, m), rpm), W)).toBeCloseTo(261799.3878, 4)
    expect(convert(3, Hz, Unit.inverse(s))).toBe(3)
  })

  it('keeps points apart from differences', () => {
    const heat = div(prefix(Prefix.kilo)(J), div(J, celsius))
    for (const [a, b] of [
      [celsius, Unit.difference(celsius)],
      [Unit.difference(fahrenheit), celsius],
      [heat, celsius],
    ])
      expect(refusal(a, b)._tag).toBe('PointAsDifference')
    expect(Unit.difference(K)).toBe(K)
  })

  it('names both dimensions when they differ', () =>
    expect(refusal(m, div(m, s)).message).toBe(
      'Cannot convert length to length·time^-1: the dimensions differ.',
    ))
})

describe('dimensions of one’s own', () => {
  const euro = Unit.base('€', 'money')

  it('combine with physical ones', () => {
    expect(div(euro, kg).dimension).toEqual({ money: 1, mass: -1 })
    expect(convert(2.5, div(euro, kg), div(euro, g))).toBe(0.0025)
  })

  it('do not take two base units at par', () =>
    expect(refusal(div(Unit.base('$', 'money'), hour), div(euro, hour)).reason).toBe('base'))

  it.each(['constructor', '__proto__', 'toString'])('may be called %s', (name) => {
    const unit = Unit.base('x', name)
    expect(Object.entries(mul(unit, unit).dimension)).toEqual([[name, 2]])
    expect(Unit.isCompatible(unit, Unit.one)).toBe(false)
  })
})

describe('algebra', () => {
  it('never renames a product', () => {
    expect(Unit.factors(mul(N, m)).map(({ unit }) => unit)).toEqual([N, m])
    expectSame(mul(N, m), mul(m, N))
    expect([Unit.Eq.equals(mul(N, m), J), Unit.isEquivalent(mul(N, m), J), Unit.isEquivalent(km, m)]).toEqual(
      [false, true, false],
    )
  })

  it('finds system units', () => {
    const rows = [
      [rpm, div(rad, s)],
      [div(km, hour), div(m, s)],
      [prefix(Prefix.kilo)(N), N],
      [fahrenheit, K],
      [dBm, W],
      [g, kg],
    ]
    for (const [unit, system] of rows) {
      expectSame(Unit.systemUnit(unit), system)
      expect([Unit.isSystemUnit(unit), Unit.isSystemUnit(system)]).toEqual([false, true])
    }
    expectSame(Unit.inBaseUnits(W), div(mul(kg, pow(2)(m)), pow(3)(s)))
    const perMinute = Unit.alternate('bpm', { kind: 'cycle' })(Unit.inverse(minute))
    expect(Unit.systemUnit(perMinute).dimension).toEqual(Dimension.Frequency)
  })

  it('annotates without changing values', () => {
    const total = Unit.annotate('total')(kg)
    expect([Unit.isEquivalent(total, kg), Unit.Eq.equals(total, kg), Unit.isSystemUnit(total)]).toEqual([
      true,
      false,
      false,
    ])
  })

  it('scales exactly', () => {
    const gallon = right(Unit.scale(231)(pow(3)(inch)))
    const quart = right(Unit.scale('1/4')(gallon))
    const toCubicMetres = right(Converter.apply(Rational.Field)(right(Unit.converter(quart, pow(3)(m)))))
    expect(toCubicMetres(Rational.Field.one)).toEqual(right(Rational.parse('0.000946352946')))
    expectSame(right(Unit.scale(4)(quart)), gallon)
    expect(convert(50, Unit.inverse(right(Unit.scale(100)(Unit.one))), Unit.one)).toBe(0.5)
  })

  it('marks what a transform makes', () => {
    const by = (from, to) => Unit.transform(right(Unit.converter(from, to)))
    expect(by(ft, m)(m).dimension).toEqual(Dimension.Length)
    expect(by(celsius, K)(K).dimension).toEqual(Dimension.TemperaturePoint)
    expect(by(dB, Unit.one)(W).dimension).toEqual(Dimension.PowerLevel)
  })

  it('takes roots', () => {
    expectSame(right(Unit.root(3)(pow(3)(ft))), ft)
    expectSame(right(Unit.root(2)(div(J, kg))), div(m, s))
    expect(convert(1, right(Unit.root(2)(right(Unit.scale(10000)(pow(2)(m))))), m)).toBe(100)
  })

  it('sorts by size', () =>
    expect([km, inch, m, mm, ft].sort(Unit.Ord.compare)).toEqual([mm, inch, ft, m, km]))

  it('narrows', () => {
    expect(Unit.is(Dimension.AngularVelocity)(rpm)).toBe(true)
    expect(left(Unit.as(Dimension.Frequency)(rpm))._tag).toBe('WrongDimension')
    expect(Dimension.physical(rpm.dimension)).toEqual(Dimension.Rate)
  })

  it('is plain data', () =>
    expect(convert(100, structuredClone(celsius), structuredClone(fahrenheit))).toBe(212))
})

describe('prefixes', () => {
  it('has the 24 of SI and the 8 binary ones', () => {
    const exponents = [30, 27, 24, 21, 18, 15, 12, 9, 6, 3, 2, 1]
    const expected = [...exponents, ...exponents.map((e) => -e).reverse()].map((e) => Number(`1e${e}`))
    expect(Prefix.metric.map((p) => convert(1, prefix(p)(m), m))).toEqual(expected)
    expect(Prefix.binary.map((p) => convert(1, prefix(p)(m), m))).toEqual(
      [80, 70, 60, 50, 40, 30, 20, 10].map((e) => 2 ** e),
    )
  })

  it('reads kilo on m² as 1000 m²', () => {
    const unit = prefix(Prefix.kilo)(pow(2)(m))
    expect([convert(1, unit, pow(2)(m)), unit.definition._tag]).toEqual([1000, 'Transformed'])
  })

  it('joins only a symbol that takes it', () => {
    for (const unit of [inch, kg, km]) expect(prefix(Prefix.milli)(unit).definition._tag).toBe('Transformed')
    expect(prefix(Prefix.kilo)(g)).toBe(kg)
  })
})

describe('bad input', () => {
  it.each([
    [Unit.root(2)(m), 'FractionalExponent'],
    [Unit.root(2)(dB), 'FractionalExponent'],
    [Unit.root(2)(mul(km, m)), 'NotRepresentable'],
    [Unit.root(0)(m), 'OutOfDomain'],
    [Unit.root(1.5)(m), 'NotAnInteger'],
    [Unit.tryPow(0.5)(m), 'NotAnInteger'],
    [Unit.tryPow(999999999)(km), 'LimitExceeded'],
    [Unit.tryPow(51)(pow(2)(km)), 'LimitExceeded'],
    [Unit.scale(0)(m), 'OutOfDomain'],
    [Unit.scale(-1)(m), 'OutOfDomain'],
    [Unit.scale(NaN)(m), 'NotFinite'],
    [Unit.scale('ten')(m), 'ParseError'],
    [Unit.scale(1, { pi: 0.5 })(m), 'NotAnInteger'],
    [Unit.shift(Infinity)(K), 'NotFinite'],
    [Unit.logarithmic({ base: 1, factor: 10 })(W), 'OutOfDomain'],
    [Unit.logarithmic({ base: 10, factor: 0 })(W), 'OutOfDomain'],
  ])('is a tagged error, row %#', (result, tag) => expect(left(result)._tag).toBe(tag))

  it('refuses at once to convert a product that has grown huge', () => {
    const huge = (unit) => Array.from({ length: 40 }).reduce((u) => mul(u, u), unit)
    expect(refusal(huge(km), huge(m))._tag).toBe('LimitExceeded')
  })
})
