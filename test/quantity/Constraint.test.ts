import fc from 'fast-check'
import * as E from 'fp-ts/lib/Either.js'
import {
  BigFloat,
  Constraint,
  Dimension,
  Float64,
  Quantity,
  Rational,
  Unit,
  UnitFormat,
  Units,
} from 'lawful-algebra'
import { describe, expect, it } from 'vitest'
import { left, right } from '../either'

const verdict = (built, q) =>
  E.match(
    (error) => error._tag,
    () => 'ok',
  )(right(built)(q))

describe.each([
  ['floats', Float64.Field],
  ['rationals', Rational.Field],
  ['decimals', right(BigFloat.getField({ digits: 34 }))],
])('over %s', (_, F) => {
  const [min, max, range, unit] = [Constraint.min, Constraint.max, Constraint.range, Constraint.unit].map(
    (f) => f(F),
  )
  const open = { minInclusive: false, maxInclusive: false }
  const expected = Dimension.TemperaturePoint

  it.each([
    [
      range('10 kg', '100 kg'),
      {
        ok: ['10 kg', '100 kg', '100000 g', '220 lb'],
        OutsideClosedRange: ['9.99 kg', '100000.0000001 g'],
        UnitNotCompatible: ['50 m'],
      },
    ],
    [range('10 kg', '100 kg', open), { ok: ['10001 g'], OutsideOpenRange: ['10 kg', '100000 g'] }],
    [
      range('10 kg', '100 kg', { maxInclusive: false, equalUnit: true }),
      { ok: ['10 kg'], OutsideRightOpenRange: ['100 kg'], UnitNotEqual: ['50000 g', '50 m'] },
    ],
    [range('10 kg', '0.1 t', { minInclusive: false }), { ok: ['100 kg'], OutsideLeftOpenRange: ['10 kg'] }],
    [
      max('200.5 kg'),
      { ok: ['200.5 kg', '200500 g', '-1 kg'], AboveMaximum: ['200501 g'], UnitNotCompatible: ['1 s'] },
    ],
    [max('200.5 kg', { inclusive: false }), { ok: ['200.4 kg'], NotBelowMaximum: ['200.5 kg'] }],
    [max('5 kg', { equalUnit: true }), { ok: ['5 kg'], AboveMaximum: ['6 kg'], UnitNotEqual: ['1 g'] }],
    [min('1.1 ft', { inclusive: false }), { ok: ['13.21 in'], NotAboveMinimum: ['13.2 in'] }],
    [
      min('-150oC', { expected }),
      { ok: ['-150 °C', '123.15 K', '-238 °F'], BelowMinimum: ['123.14 K'], UnitNotCompatible: ['1 Δ°C'] },
    ],
    [max('373.15K', { inclusive: false }), { ok: ['99.99 °C'], NotBelowMaximum: ['100 °C', '212 °F'] }],
    [
      range('-150oC', '1000oC', { ...open, expected }),
      { ok: ['20.5 °C'], OutsideOpenRange: ['-150 °C', '1273.15 K'] },
    ],
    [max('180°'), { ok: ['3.14159265358979 rad'], AboveMaximum: ['3.1415926535898 rad'] }],
    [max('30 dBm'), { ok: ['1 W'], AboveMaximum: ['1001 mW'] }],
    [unit('kg'), { ok: ['1 lb'], UnitNotCompatible: ['1 m'] }],
    [unit(Units.kilogram, { equalUnit: true }), { ok: ['1 kg'], UnitNotEqual: ['1 lb'] }],
  ])('judges case %#', (built, cases) => {
    for (const [tag, texts] of Object.entries(cases))
      for (const text of texts) expect(verdict(built, right(Quantity.parse(F)(text))), text).toBe(tag)
  })

  it.each([
    [max(''), 'bound'],
    [max(undefined), 'bound'],
    [max('5 bananas'), 'bound'],
    [min('NaN kg'), 'bound'],
    [min('Infinity kg'), 'bound'],
    [min('5 kg', { expected }), 'bound'],
    [range('10 kg', '100 m'), 'range'],
    [range('100 kg', '10 kg'), 'range'],
    [range('1 kg', '1000 g', open), 'range'],
    [range('10 g', '100 kg', { equalUnit: true }), 'unit'],
    [unit('bananas'), 'unit'],
    [max('1 kg', { message: '${expectedMinQuantity}' }), 'message'],
    [max('1 kg', { message: { AboveMax: 'Too heavy' } }), 'message'],
  ])('refuses the settings of case %#', (built, reason) => {
    expect(left(built)).toMatchObject({ _tag: 'InvalidConstraint', reason })
  })
})

const F = Float64.Field
const kg = (x) => Quantity.make(x, Units.kilogram)
const messageOf = (built, q) => left(right(built)(q)).message

it('holds the facts, and a default message', () => {
  expect(left(right(Constraint.range(F)(kg(10), '100 kg', { maxInclusive: false }))(kg(100)))).toEqual({
    _tag: 'OutsideRightOpenRange',
    provided: kg(100),
    expected: {
      lower: { quantity: kg(10), inclusive: true },
      upper: { quantity: kg(100), inclusive: false },
    },
    message: 'The quantity must be at least 10 kg and less than 100 kg, but is 100 kg.',
  })
  expect(messageOf(Constraint.unit(F)('m'), kg(1))).toBe('The unit must convert to m, but is kg.')
})

it('fills in templates, once', () => {
  const message =
    '${expectedMinQuantity}|${expectedMinQuantityUnit}|${expectedMaxQuantity}|${expectedMaxQuantityUnit}|${providedQuantity}|${providedQuantityUnit}'
  expect(messageOf(Constraint.range(F)('10 g', '1 lb', { message }), kg(2))).toBe('10 g|g|1 lb|lb|2 kg|kg')
  const odd = Quantity.make(1, Unit.base('$&${expectedUnit}', 'odd'))
  expect(messageOf(Constraint.unit(F)('m', { message: '${providedQuantityUnit}' }), odd)).toContain(
    '$&${expectedUnit}',
  )
})

it('takes templates by tag, shared between constraints', () => {
  const message = {
    AboveMaximum: 'Höchstens ${expectedMaxQuantity}',
    BelowMinimum: 'Ab ${expectedMinQuantity}',
  }
  expect(messageOf(Constraint.max(F)('1 kg', { message }), kg(2))).toBe('Höchstens 1 kg')
  expect(messageOf(Constraint.max(F)('1 m', { message }), kg(2))).toBe(
    'The unit must convert to m, but is kg.',
  )
})

it('lets NaN meet no bound', () => {
  expect(verdict(Constraint.min(F)('0 g'), kg(NaN))).toBe('BelowMinimum')
  expect(verdict(Constraint.max(F)('0 g'), kg(NaN))).toBe('AboveMaximum')
})

it('reads bounds in your own units', () => {
  const euro = Unit.base('€', 'money')
  const built = Constraint.max(F)('9,5 €', { units: UnitFormat.including(euro)(UnitFormat.unicode) })
  expect(messageOf(built, Quantity.make(10, euro))).toBe('The quantity must be at most 9.5 €, but is 10 €.')
})

it('agrees with whole grams, and joins constraints', () => {
  const both = Constraint.all([right(Constraint.min(F)('0.07 kg')), right(Constraint.max(F)('0.29 kg'))])
  for (const n of [69, 70, 290, 291, ...fc.sample(fc.nat(400), 100)]) {
    const tag = n < 70 ? 'BelowMinimum' : n > 290 ? 'AboveMaximum' : 'ok'
    expect(verdict(E.right(both), Quantity.make(n, Units.gram))).toBe(tag)
  }
})
