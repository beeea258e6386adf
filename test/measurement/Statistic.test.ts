import {
  BigFloat,
  Float64,
  Metric,
  Quantity,
  Rational,
  Statistic as S,
  Summary,
  Unit,
  Units as U,
} from 'lawful-algebra'
import { describe, expect, it } from 'vitest'
import { left, right } from '../either'
import { at, fraction, seconds, statistics } from './samples'

const F = Float64.Field
const Q = Rational.Field
const of = (statistic, xs, G = F, unit = U.metre) =>
  S.ofQuantities(G)(statistic, unit)(xs.map((x) => Quantity.make(x, unit)))
const over = (statistic, samples, span = {}, G = F) =>
  S.ofSamples(G)(statistic, Metric.continuous(U.metre), span)(samples)

describe('discrete statistics', () => {
  // From Python's statistics module.
  it.each([
    [S.mean, 5],
    [S.geometricMean, 4.603215596046737],
    [S.harmonicMean, 4.201750729470613],
    [S.median, 4.5],
    [S.quantile(0.75), 5.5],
    [S.minimum, 2],
    [S.maximum, 9],
    [S.variance, 4.571428571428571],
    [S.deviation, 2.138089935299395],
    [S.populationVariance, 4],
    [S.populationDeviation, 2],
  ])('%j is %d', (statistic, expected) => {
    expect(right(of(statistic, [9, 4, 4, 2, 5, 4, 7, 5])).value).toBeCloseTo(expected, 14)
  })

  it('converts mixed units', () => {
    const times = [Quantity.make(1, U.minute), Quantity.make(30_000, U.millisecond), seconds(0)]
    expect(right(S.ofQuantities(F)(S.mean, U.second)(times))).toEqual(seconds(30))
  })

  it('averages temperatures as readings, whose spread is a difference', () => {
    const readings = [
      Quantity.make(10, U.celsius),
      Quantity.make(68, U.fahrenheit),
      Quantity.make(303.15, U.kelvin),
    ]
    const get = (statistic) => right(S.ofQuantities(F)(statistic, U.celsius)(readings))
    const degree = Unit.difference(U.celsius)
    expect(get(S.mean)).toEqual(Quantity.make(20, U.celsius))
    expect(get(S.deviation)).toEqual(Quantity.make(10, degree))
    expect(get(S.variance)).toEqual(Quantity.make(100, Unit.mul(degree, degree)))
  })

  it('keeps what plain float sums lose', () => {
    expect(right(of(S.mean, [1e100, 3, -1e100])).value).toBe(1)
    expect(right(of(S.mean, [0.1, 0.1, 0.1])).value).toBe(0.1)
    expect(right(of(S.geometricMean, [1e300, 1e300, 1e300])).value / 1e300).toBeCloseTo(1, 15)
    expect(right(of(S.median, [-1.7e308, 1.7e308])).value).toBe(0)
  })

  it('is exact over rationals, or says that it cannot be', () => {
    const exact = (statistic, ...xs) => of(statistic, xs.map(fraction), Q)
    expect(right(exact(S.harmonicMean, 1, 2, 4)).value).toEqual(fraction('12/7'))
    expect(right(exact(S.geometricMean, '1/2', 3, '9/4')).value).toEqual(fraction('3/2'))
    expect(right(exact(S.deviation, 0.1, 0.2, 0.3)).value).toEqual(fraction('1/10'))
    expect(left(exact(S.geometricMean, 1, 2))._tag).toBe('NotRepresentable')
    expect(left(exact(S.deviation, 1, 2))._tag).toBe('NotRepresentable')
  })

  it('has every digit of a geometric mean of decimals', () => {
    const D = right(BigFloat.getField({ digits: 30 }))
    const { value } = right(of(S.geometricMean, [1n, 2n].map(D.fromInteger), D))
    expect(BigFloat.Show.show(value)).toBe('1.41421356237309504880168872421')
  })

  it.each([S.geometricMean, S.harmonicMean])(
    '%j is zero with a zero, and an error with a negative',
    (statistic) => {
      expect(right(of(statistic, [3, 0, 5])).value).toBe(0)
      expect(left(of(statistic, [0, -1, 5]))._tag).toBe('OutOfDomain')
    },
  )

  it('refuses what has no answer', () => {
    for (const statistic of statistics) expect(left(of(statistic, []))._tag).toBe('NoData')
    expect(left(of(S.variance, [1]))._tag).toBe('NoData')
    expect(left(of(S.mean, [1, NaN]))._tag).toBe('NotFinite')
    for (const p of [-0.1, 1.1, NaN]) expect(left(of(S.quantile(p), [1]))._tag).toBe('OutOfDomain')
    expect(left(of(S.mean, [1e308, 1.7e308]))._tag).toBe('NotRepresentable')
    expect(left(of(S.deviation, [1e-200, 2e-200]))._tag).toBe('NotRepresentable')
  })

  it('leaves out samples beyond the span', () => {
    const mean = S.ofSamples(F)(S.mean, Metric.discrete(U.metre), { from: seconds(1), to: seconds(2) })
    expect(right(mean([at(0, 100), at(1, 1), at(2, 2), at(3, 100)])).value).toBe(1.5)
  })
})

describe('continuous statistics', () => {
  const steps = [at(0, 1), at(6, 10)]
  const to = seconds(10)

  it.each([
    [S.mean, 4.6],
    [S.geometricMean, 10 ** 0.4],
    [S.harmonicMean, 1.5625],
    [S.median, 1],
    [S.quantile(0.6), 1],
    [S.quantile(0.61), 10],
    [S.variance, 19.44],
  ])('%j of 1 for 6 s and 10 for 4 s is %d', (statistic, expected) => {
    expect(right(over(statistic, steps, { to })).value).toBeCloseTo(expected, 13)
  })

  it('refuses a mean whose weighted values underflow, and no other', () => {
    const summarized = (samples, span) =>
      Summary.get(F)(S.mean)(right(Summary.fromSamples(F)(Metric.continuous(U.metre), span)(samples)))
    const brief = { to: seconds(1e-30) }
    for (const mean of [summarized, (samples, span) => over(S.mean, samples, span)]) {
      for (const x of [1e-300, -1e-300, 1e-290])
        expect(left(mean([at(0, x)], brief))._tag).toBe('NotRepresentable')
      expect(right(mean([at(0, 0)], brief)).value).toBe(0)
      expect(right(mean([at(0, 1), at(5, -1)], { to })).value).toBe(0)
      expect(right(mean([at(0, 1e-300), at(1e-30, 2)], { to })).value).toBe(2)
    }
    expect(left(over(S.harmonicMean, [at(0, 1e290)], brief))._tag).toBe('NotRepresentable')
  })

  it('clips weights to the span, and divides by the time covered or the given length', () => {
    expect(right(over(S.mean, steps, { from: seconds(5), to: seconds(7) })).value).toBe(5.5)
    expect(right(over(S.mean, steps, { to: seconds(3) })).value).toBe(1)
    expect(right(over(S.mean, [at(6, 10)], { from: seconds(0), to })).value).toBe(10)
    expect(right(over(S.mean, steps, { to, length: seconds(20) })).value).toBe(2.3)
    expect(right(over(S.harmonicMean, steps, { to, length: seconds(20) })).value).toBe(3.125)
    expect(right(over(S.geometricMean, [at(0, 9)], { to, length: seconds(20) })).value).toBeCloseTo(3, 14)
  })

  it('takes the lower value at a tie that floats would miss', () => {
    expect(right(over(S.median, [at(0.1, 9), at(0.2, 1)], { to: seconds(0.3) })).value).toBe(1)
  })

  it('ignores a value that holds for no time', () => {
    expect(right(over(S.maximum, [at(0, 99), at(0, 1), at(1, 50)])).value).toBe(1)
  })

  it('has an exact geometric mean where one exists', () => {
    const samples = [
      [0, 8],
      ['1/2', 1],
      ['3/2', 5],
    ].map((pair) => at(...pair.map(fraction)))
    expect(right(over(S.geometricMean, samples, {}, Q)).value).toEqual(fraction(2))
  })

  it('refuses no time, bad spans and samples out of order', () => {
    expect(left(over(S.mean, [at(1, 1), at(1, 2)]))._tag).toBe('NoTimeCovered')
    expect(left(over(S.mean, [at(2, 1), at(1, 2)]))._tag).toBe('OutOfOrder')
    const spans = [
      { from: seconds(-1) },
      { to: seconds(-1) },
      { length: seconds(-1) },
      { length: seconds(0) },
    ]
    for (const span of [...spans, { from: seconds(11), to }])
      expect(left(over(S.mean, steps, span))._tag).toBe('OutOfDomain')
  })
})
