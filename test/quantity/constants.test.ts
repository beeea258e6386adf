import { Constants, Dimension, Float64, Interval, Rational } from 'lawful-algebra'
import { describe, expect, it } from 'vitest'
import { left, right } from '../either'

const float = (constant) => right(Constants.value(Float64.Field)(constant))

describe('constants', () => {
  it('are exact over rationals, unless they hold π', () => {
    expect(right(Constants.value(Rational.Field)(Constants.molarGas)).value).toEqual(
      right(Rational.parse('8.31446261815324')),
    )
    expect(left(Constants.value(Rational.Field)(Constants.reducedPlanck))._tag).toBe('NotRepresentable')
  })

  it('are rounded once in floats', () => {
    expect(float(Constants.planck).value).toBe(6.62607015e-34)
    expect(float(Constants.reducedPlanck).value).toBe(Number('1.05457181764615639126242800330228e-34'))
    expect(float(Constants.stefanBoltzmann).value).toBe(Number('5.67037441918442945397099673188923e-8'))
    expect(float(Constants.speedOfLight).unit.dimension).toEqual(Dimension.Speed)
  })

  it('carry their standard uncertainty', () => {
    const uncertainty = (constant) => right(Constants.uncertainty(Float64.Field)(constant)).value
    expect([Constants.gravitation, Constants.planck].map(uncertainty)).toEqual([1.5e-15, 0])
  })

  it('give a range of standard uncertainties', () => {
    const { lower, upper } = right(Constants.range(Interval.Field)(2)(Constants.gravitation)).value
    expect(lower).toBeLessThanOrEqual(6.674e-11)
    expect(upper).toBeGreaterThanOrEqual(6.6746e-11)
    expect((upper - lower) / 6e-15).toBeCloseTo(1, 9)
    expect(left(Constants.range(Interval.Field)(1.5)(Constants.gravitation))._tag).toBe('NotAnInteger')
  })
})
