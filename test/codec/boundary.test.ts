import * as E from 'fp-ts/lib/Either.js'
import { Codec, Constraint, Float64, Units } from 'lawful-algebra'
import { expect, it } from 'vitest'
import { right } from '../either'
import { decoded, refused } from './harness'

const F = Float64.Field

it('sends any issue as JSON, and keeps its facts', () => {
  const error = { _tag: 'TooSmall', message: 'It is too small.', least: 10n }
  const issues = refused(Codec.vector(Codec.refine(() => E.left(error))(Codec.Integer)), ['1'])
  expect(issues[0].error).toEqual(error)
  expect(JSON.parse(JSON.stringify(issues))).toEqual([
    { message: error.message, path: [0], error: { _tag: 'TooSmall', message: error.message } },
  ])
})

it('checks the ends of a range in one string before it converts them', () => {
  const only = (unit) =>
    Codec.quantityRange(F)(Codec.Float64, {
      expected: Units.celsius,
      constraints: [right(Constraint.unit(F)(unit, { equalUnit: true }))],
    })
  for (const text of ['[280 K, 290 K]', '[280, 290] K', '285 ± 5 K']) {
    expect(refused(only('°C'), text)[0].error._tag).toBe('UnitNotEqual')
    expect(only('K').encode(decoded(only('K'), text)).lower.quantity).toEqual({ value: 6.85, unit: '°C' })
  }
})

it.each([
  [Units.celsius, 'kg', 'Expected a unit of temperature, but found a unit of mass.'],
  [Units.metre, '°C', 'Expected a unit of length, but found a unit of temperature.'],
  [Units.metre, '%', 'Expected a unit of length, but found a dimensionless unit.'],
  [
    Units.celsius,
    'K',
    'Expected a unit of temperature for points on a scale, but found a unit of temperature for differences.',
  ],
])('words a wrong dimension for a client (%#)', (expected, text, message) => {
  expect(refused(Codec.unit({ expected }), text)[0].message).toBe(message)
})
