import { BigFloat, Checked, Float64, Interval, Quantity, QuantityRange, Units } from 'lawful-algebra'
import { expect, it } from 'vitest'
import { left, right } from '../either'

const F = Float64.Field

it('refuses a whole part that overflows', () => {
  const far = Quantity.make(1e308, Units.metre)
  expect(left(Quantity.divRem(F)(far, Quantity.make(1, Units.foot)))._tag).toBe('NotRepresentable')
  expect(left(Quantity.split(F)([Units.foot, Units.inch])(far))._tag).toBe('NotRepresentable')
})

const q = Quantity.make
const huge = q(1e308, Units.kilometre)

it.each([
  ['to', () => Checked.to(F)(Units.millimetre)(huge)],
  ['toSystemUnit', () => Checked.toSystemUnit(F)(huge)],
  ['add', () => Checked.add(F)(huge, huge)],
  ['sub', () => Checked.sub(F)(q(1, Units.metre), huge)],
  ['mul', () => Checked.mul(F)(huge, huge)],
  ['div', () => Checked.div(F)(huge, q(0.1, Units.second))],
  ['pow', () => Checked.pow(F)(2)(huge)],
  ['scale', () => Checked.scale(F)(2)(huge)],
  ['divBy', () => Checked.divBy(F)(0.5)(huge)],
  ['ratio', () => Checked.ratio(F)(huge, q(1, Units.metre))],
  ['plusMinus', () => QuantityRange.plusMinus(F)(huge, huge)],
])('refuses an overflow in %s', (_, compute) => {
  expect(left(compute())._tag).toBe('NotRepresentable')
})

it('refuses a decimal exponent past the limit', () => {
  const far = q(right(BigFloat.parse('1e900000000000000')), Units.metre)
  expect(left(Checked.mul(right(BigFloat.getField({ digits: 9 })))(far, far))._tag).toBe('NotRepresentable')
})

it('converts an infinity that it was given', () => {
  expect(right(Checked.to(F)(Units.foot)(q(Infinity, Units.metre))).value).toBe(Infinity)
})

it.each([
  [Infinity, 1],
  [-Infinity, 1],
  [NaN, 1],
  [1, Infinity],
])('refuses the range %d ± %d', (middle, tolerance) => {
  const range = QuantityRange.plusMinus(F)(q(middle, Units.metre), q(tolerance, Units.metre))
  expect(left(range)._tag).toBe('NotFinite')
})

it.each(['5 ± -1 m', '5 +/- −1 m', '(5 ± -1) m', '5 m ± -1 m'])(
  'names the negative tolerance in %s',
  (text) => {
    for (const parse of [QuantityRange.parse(F), Quantity.parse(Interval.Field)])
      expect(left(parse(text)).message).toBe('Expected a tolerance that is not negative, but found "-1".')
  },
)
