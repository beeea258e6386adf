import { Checked, Float64, Quantity, Rational, Unit, Units as U } from 'lawful-algebra'
import { expect, it } from 'vitest'
import { left, right } from '../either'

const F = Float64.Field
const q = Quantity.make
const [foot, inches, second, warm, level] = [
  q(1, U.foot),
  q(6, U.inch),
  q(2, U.second),
  q(20, U.celsius),
  q(10, U.decibelMilliwatt),
]

it.each(['add', 'sub', 'mul', 'div', 'ratio', 'min', 'max'])('%s agrees with the typed form', (name) => {
  expect(right(Checked[name](F)(foot, inches))).toEqual(Quantity[name](F)(foot, inches))
})

it.each(['scale', 'divBy', 'pow'])('%s agrees with the typed form, and refuses points and levels', (name) => {
  expect(right(Checked[name](F)(2)(inches))).toEqual(Quantity[name](F)(2)(inches))
  expect([warm, level].map((x) => left(Checked[name](F)(2)(x))._tag)).toEqual([
    'PointAsDifference',
    'LevelMisuse',
  ])
})

it.each(['neg', 'abs', 'toSystemUnit'])('%s agrees with the typed form', (name) => {
  expect(right(Checked[name](F)(q(-2, U.foot)))).toEqual(Quantity[name](F)(q(-2, U.foot)))
})

it.each(['add', 'sub', 'ratio', 'equals', 'compare', 'min', 'max'])(
  '%s refuses other dimensions and kinds',
  (name) => {
    expect(left(Checked[name](F)(foot, second))._tag).toBe('IncompatibleUnits')
    expect(left(Checked[name](F)(q(1, U.hertz), q(60, U.revolutionPerMinute))).reason).toBe('kind')
  },
)

it('returns what the typed forms throw', () => {
  const R = Rational.Field
  expect(left(Checked.add(R)(q(R.one, U.degree), q(R.one, U.radian)))._tag).toBe('NotRepresentable')
  expect(left(Checked.div(R)(q(R.one, U.metre), q(R.zero, U.second)))._tag).toBe('DivisionByZero')
})

it('refuses bad operands', () => {
  expect(left(Checked.add(F)(foot, q(1, Unit.one)))._tag).toBe('IncompatibleUnits')
  expect(left(Checked.div(F)(warm, q(2, U.pascal)))._tag).toBe('PointAsDifference')
  expect(left(Checked.isClose(F)(warm)(warm, warm))._tag).toBe('PointAsDifference')
  expect(left(Checked.pow(F)(999999999)(foot))._tag).toBe('LimitExceeded')
  expect(left(Checked.pow(F)(0.5)(foot))._tag).toBe('NotAnInteger')
})
