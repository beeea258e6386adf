import { Checked, Float64, Level, Quantity, Rational, Unit, Units as U } from 'lawful-algebra'
import { expect, it } from 'vitest'
import { left, right } from '../either'

const F = Float64.Field
const q = Quantity.make
const [dB, dBm, dBW] = [U.decibel, U.decibelMilliwatt, U.decibelWatt].map((unit) => (x) => q(x, unit))

it('moves a level by a gain', () => {
  expect(right(Level.sub(F)(dBm(10), dB(20)))).toEqual(dBm(-10))
  expect(right(Level.add(F)(dBm(10), dB(3)))).toEqual(dBm(13))
  expect(right(Checked.add(F)(dB(3), dBm(10)))).toEqual(dBm(13))
  expect(Quantity.add(F)(dB(3), dB(4))).toEqual(dB(7))
})

it('finds the gain between levels, over rationals too', () => {
  expect(right(Level.difference(F)(dBW(0), dBm(10)))).toEqual(dB(20))
  const n = Rational.fromInteger
  expect(right(Level.difference(Rational.Field)(dBm(n(30n)), dBm(n(10n))))).toEqual(dB(n(20n)))
})

it('adds powers', () => {
  expect(right(Level.combine(F)(dBm(30), dBW(0))).value).toBeCloseTo(33.01029995663981, 12)
  expect(right(Level.combine(F)(dBm(0), dBm(5000)))).toEqual(dBm(5000))
})

it('counts a level of 20·log₁₀ in decibels too', () => {
  const unit = right(Unit.logarithmic({ base: 10, factor: 20 })(U.volt))
  const dBV = (x) => q(x, unit)
  expect(right(Level.add(F)(dBV(0), dB(6))).value).toBe(6)
  expect(right(Level.combine(F)(dBV(0), dBV(0))).value).toBeCloseTo(3.010299956639812, 12)
})

it('converts to and from linear units', () => {
  expect(right(Checked.to(F)(U.watt)(dBm(30))).value).toBe(1)
  expect(right(Checked.to(F)(U.decibelMilliwatt)(q(100, U.milliwatt))).value).toBe(20)
})

it('scales a gain for each length', () => {
  const loss = q(0.2, Unit.div(U.decibel, U.kilometre))
  expect(right(Checked.mul(F)(loss, q(50, U.kilometre)))).toEqual(dB(10))
})

it('refuses what has no meaning', () => {
  const refused = [
    Checked.add(F)(dBm(1), dBm(1)),
    Checked.add(F)(dBm(1), q(1, U.watt)),
    Checked.add(F)(dB(1), q(1, Unit.one)),
    Checked.sub(F)(dB(1), dBm(1)),
    Level.add(F)(q(7, U.pH), dB(1)),
  ]
  expect(refused.map((x) => left(x)._tag)).toEqual(refused.map(() => 'LevelMisuse'))
})

it('goes by the value', () => {
  const [R, n] = [Rational.Field, Rational.fromInteger]
  expect(right(Checked.to(R)(U.watt)(dBm(n(30n)))).value).toEqual(n(1n))
  expect(left(Checked.to(R)(U.watt)(dBm(n(31n))))._tag).toBe('NotRepresentable')
  expect(right(Checked.compare(R)(dBm(n(33n)), q(n(2n), U.watt)))).toBe(-1)
  expect(left(Checked.to(F)(U.decibelMilliwatt)(q(-1, U.watt)))._tag).toBe('OutOfDomain')
})

it('compares a falling level with a linear quantity alike from both sides', () => {
  const [neutral, acid] = [q(7, U.pH), q(0.001, Unit.div(U.mole, U.litre))]
  expect([Checked.compare(F)(neutral, acid), Checked.compare(F)(acid, neutral)].map(right)).toEqual([-1, 1])
})
