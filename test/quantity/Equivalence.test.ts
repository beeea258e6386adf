import { Equivalence, Float64, Interval, Quantity, Rational, Unit, Units as U } from 'lawful-algebra'
import { describe, expect, it } from 'vitest'
import { left, right } from '../either'

const { molarMass, pressureHead, reciprocal, rotation, spectral } = Equivalence
const { make } = Quantity
const attempt = (equivalence, x, from, to, F = Float64.Field) =>
  Equivalence.convert(F)(equivalence, to)(make(x, from))
const convert = (...args) => right(attempt(...args)).value
const exact = (text) => right(Rational.parse(text))
const radianPerSecond = Unit.div(U.radian, U.second)
const perCentimetre = Unit.inverse(U.centimetre)

describe('pressure head', () => {
  it('is exactly 1 m of water at 4 °C for 9806.3754138 Pa', () => {
    const water = pressureHead(make(exact('999.9720'), U.kilogramPerCubicMetre))
    const Q = Rational.Field
    expect(convert(water, exact('9806.3754138'), U.pascal, U.metre, Q)).toEqual(Q.one)
    expect(convert(water, Q.one, U.centimetre, U.pascal, Q)).toEqual(exact('98.063754138'))
    expect(convert(water, Q.one, U.foot, U.metre, Q)).toEqual(exact('0.3048'))
  })

  it('rounds once in floats', () => {
    const water = pressureHead(make(999.972, U.kilogramPerCubicMetre))
    expect(convert(water, 9806.3754138, U.pascal, U.metre)).toBe(1)
    expect(convert(water, 1, U.metre, U.pascal)).toBe(9806.3754138)
  })

  it('takes another gravity', () => {
    const onTheMoon = pressureHead(make(1000, U.kilogramPerCubicMetre), make(1.62, U.metrePerSecondSquared))
    expect(convert(onTheMoon, 2, U.metre, U.pascal)).toBe(3240)
  })

  it('encloses over intervals', () => {
    const water = pressureHead(make(right(Interval.make(990, 1000)), U.kilogramPerCubicMetre))
    const { lower, upper } = convert(water, Interval.Field.one, U.metre, U.pascal, Interval.Field)
    expect([lower <= 9708.5835, lower > 9708.58, upper >= 9806.65, upper < 9806.66]).toEqual([
      true,
      true,
      true,
      true,
    ])
  })
})

describe('the built-in equivalences', () => {
  const water = molarMass(make(18.015, Unit.div(U.gram, U.mole)))

  it.each([
    [rotation, 60, U.revolutionPerMinute, U.hertz, 1],
    [rotation, 50, U.hertz, U.revolutionPerMinute, 3000],
    [rotation, 1, U.hertz, radianPerSecond, 2 * Math.PI],
    [reciprocal, 35, U.milePerGallon, U.litrePerHundredKilometres, 16129 / 2400],
    [reciprocal, 1726.85, U.celsius, U.mired, 500],
    [reciprocal, 500, U.mired, U.celsius, 1726.85],
    [reciprocal, 50, U.hertz, U.second, 0.02],
    [spectral, 500, U.nanometre, U.hertz, 599584916000000],
    [spectral, 599584916000000, U.hertz, U.nanometre, 500],
    [spectral, 500, U.nanometre, perCentimetre, 20000],
    [spectral, 1, perCentimetre, U.hertz, 29979245800],
    [spectral, 1, U.hertz, U.joule, 6.62607015e-34],
    [water, 36.03, U.gram, U.mole, 2],
    [water, 2, Unit.div(U.mole, U.litre), Unit.div(U.gram, U.litre), 36.03],
  ])('convert, row %#', (equivalence, x, from, to, expected) =>
    expect(convert(equivalence, x, from, to)).toBe(expected),
  )

  it('relate 1 eV and 1239.841984 nm', () => {
    expect(convert(spectral, 1, U.electronvolt, U.nanometre)).toBeCloseTo(1239.841984, 6)
    expect(convert(spectral, 1239.841984, U.nanometre, U.electronvolt)).toBeCloseTo(1, 9)
  })

  it.each([
    [rotation, U.metre, U.second],
    [rotation, U.becquerel, U.hertz],
    [reciprocal, radianPerSecond, U.second],
    [reciprocal, U.second, U.revolutionPerMinute],
    [spectral, radianPerSecond, U.metre],
    [spectral, U.second, U.metre],
  ])('refuse what they do not cover, row %#', (equivalence, from, to) =>
    expect(left(attempt(equivalence, 1, from, to))._tag).toBe('NoEquivalence'),
  )

  it('refuse a zero divisor, and π over rationals', () => {
    expect(left(attempt(reciprocal, -273.15, U.celsius, U.mired))._tag).toBe('DivisionByZero')
    expect(attempt(rotation, Rational.Field.one, U.hertz, radianPerSecond, Rational.Field)._tag).toBe('Left')
  })
})

describe('equivalences of one’s own', () => {
  it('go by a ratio', () => {
    const euro = Unit.base('€', 'money')
    const price = Equivalence.proportional('price', make(2.4, Unit.div(euro, U.kilogram)))
    expect([convert(price, 250, U.gram, euro), convert(price, 6, euro, U.gram)]).toEqual([0.6, 2500])
  })

  it('go by a formula', () => {
    const square = Equivalence.make({
      name: 'square',
      from: U.metre,
      to: U.squareMetre,
      forward: (x) => x * x,
      backward: Math.sqrt,
    })
    expect([
      convert(square, 300, U.centimetre, U.squareMetre),
      convert(square, 9, U.squareMetre, U.centimetre),
    ]).toEqual([9, 300])
  })
})
