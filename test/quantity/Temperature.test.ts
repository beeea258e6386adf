import { Checked, Float64, Quantity, Rational, Temperature as T, Units as U } from 'lawful-algebra'
import { describe, expect, it } from 'vitest'
import { left, right } from '../either'

const F = Float64.Field
const R = Rational.Field
const [c, f, k, dc, df] = [U.celsius, U.fahrenheit, U.kelvin, U.deltaCelsius, U.deltaFahrenheit].map(
  (unit) => (x) => Quantity.make(x, unit),
)
const r = (text) => right(Rational.parse(text))

describe('points and differences', () => {
  it('convert each in their own way', () => {
    const to = (unit, t) => Checked.to(F)(unit)(t)
    expect(
      [
        to(U.kelvin, c(20.5)),
        to(U.fahrenheit, c(20.5)),
        to(U.celsius, k(293.15)),
        to(U.fahrenheit, c(5)),
      ].map(right),
    ).toEqual([k(293.65), f(68.9), c(20), f(41)])
    expect(right(to(U.deltaFahrenheit, T.degrees(c(5))))).toEqual(df(9))
    expect([to(U.celsius, dc(5)), to(U.deltaCelsius, c(5))].map((x) => left(x)._tag)).toEqual([
      'PointAsDifference',
      'PointAsDifference',
    ])
  })

  it('add in either order, and subtract', () => {
    expect([
      Quantity.add(F)(c(23), k(2)),
      Quantity.add(F)(k(2), c(23)),
      Quantity.add(F)(df(9), c(20)),
    ]).toEqual([c(25), c(25), c(25)])
    expect(Quantity.sub(F)(c(23), k(2))).toEqual(c(21))
    expect(Quantity.sub(F)(f(100), c(5))).toEqual(df(59))
    expect(Quantity.sub(R)(c(r('23')), f(r('70')))).toEqual(dc(r('17/9')))
    expect(right(Checked.sub(R)(k(r('300')), c(r('20'))))).toEqual(k(r('6.85')))
  })

  it('name the explicit forms when they refuse', () => {
    expect(left(Checked.add(F)(c(1), f(1))).message).toMatch(/addReadings.*addDegrees/)
    expect(left(Checked.scale(F)(2)(c(1))).message).toMatch(/scaleReading/)
    expect(left(Checked.sub(F)(dc(1), c(1)))._tag).toBe('PointAsDifference')
  })
})

describe('as readings', () => {
  it.each([
    [f(50), f(-25), 25],
    [f(50), f(50), 100],
    [f(50), f(2), 52],
    [f(50), c(2), 85.6],
    [f(70), c(23), 143.4],
    [c(20), k(293.15), 40],
    [c(20), c(10), 30],
    [c(20), k(303.15), 50],
    [c(20), c(15.5), 35.5],
  ])('sum %#', (a, b, value) => {
    expect(right(T.addReadings(F)(a, b))).toEqual({ value, unit: a.unit })
  })

  it.each([
    [f(50), f(25), 25],
    [f(100), c(5), 59],
    [c(20), c(10), 10],
    [c(20), k(303.15), -10],
  ])('difference %#', (a, b, value) => {
    expect(right(T.subReadings(F)(a, b))).toEqual({ value, unit: a.unit })
  })

  it('scale and divide', () => {
    expect([f(50), f(70), c(20)].map(T.scaleReading(F)(2))).toEqual([f(100), f(140), c(40)])
    expect([f(100), f(50), f(70), c(20)].map(T.divReading(F)(2))).toEqual([f(50), f(25), f(35), c(10)])
    expect([T.readingRatio(F)(f(100), f(2)), T.readingRatio(F)(c(20), c(10))].map(right)).toEqual([50, 2])
    expect(right(T.subReadings(R)(c(r('23')), f(r('70'))))).toEqual(c(r('17/9')))
    expect(left(T.readingRatio(F)(c(20), f(32)))._tag).toBe('DivisionByZero')
    expect(left(T.addReadings(F)(c(20), dc(1)))._tag).toBe('PointAsDifference')
  })
})

it('adds as degrees', () => {
  expect([
    T.addDegrees(F)(f(50), c(2)),
    T.addDegrees(F)(c(20), k(293.15)),
    T.subDegrees(F)(f(100), c(5)),
  ]).toEqual([f(53.6), c(313.15), f(91)])
})

it('orders all scales', () => {
  const { compare } = T.getOrd(F)
  expect([c(54), k(10), c(-20), c(100)].sort(compare)).toEqual([k(10), c(-20), c(54), c(100)])
  const less = [
    [k(282.15), c(10)],
    [k(0), c(0)],
    [f(25), f(50)],
    [f(50), f(525)],
    [f(50), c(25)],
    [f(70), c(23)],
    [c(-20), c(0)],
    [dc(5), c(5)],
  ]
  for (const [a, b] of less) expect([compare(a, b), compare(b, a)]).toEqual([-1, 1])
  for (const [a, b] of [
    [c(0), f(32)],
    [c(20), k(293.15)],
    [f(50), f(50)],
    [df(9), k(5)],
  ])
    expect(compare(a, b)).toBe(0)
})
