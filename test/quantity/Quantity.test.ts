import {
  BigFloat,
  Complex,
  Dimension,
  Float64,
  Interval,
  Prefix,
  Quantity as Q,
  Rational,
  Unit,
  Units as U,
} from 'lawful-algebra'
import { describe, expect, it } from 'vitest'
import { left, right } from '../either'

const F = Float64.Field
const R = Rational.Field
const q = Q.make
const r = (text) => right(Rational.parse(text))
const values = (parts) => right(parts).map((part) => part.value)

describe('conversion', () => {
  it.each([
    [1, U.foot, U.inch, 12],
    [3, U.foot, U.inch, 36],
    [1.1, U.foot, U.inch, 13.2],
    [100, U.celsius, U.fahrenheit, 212],
    [-6, U.celsius, U.fahrenheit, 21.2],
    [222224, U.millimetre, U.centimetre, 22222.4],
    [10, U.squareMetre, U.squareKilometre, 0.00001],
    [100, U.squareMillimetre, U.squareCentimetre, 1],
  ])('is exact for %d', (x, from, to, expected) => {
    expect(Q.to(F)(to)(q(x, from))).toEqual(q(expected, to))
  })

  it('reaches the system unit', () => {
    expect(Q.toSystemUnit(F)(q(36, U.kilometrePerHour))).toEqual(q(10, U.metrePerSecond))
    expect(Q.toSystemUnit(F)(q(20.5, U.celsius))).toEqual(q(293.65, U.kelvin))
  })

  it('narrows a dimension', () => {
    expect(right(Q.as(Dimension.Length)(q(1, U.foot)))).toEqual(q(1, U.foot))
    expect(left(Q.as(Dimension.Length)(q(1, U.knot)))._tag).toBe('WrongDimension')
    expect([U.kelvin, U.celsius].map((unit) => Q.is(Dimension.Temperature)(q(1, unit)))).toEqual([
      true,
      false,
    ])
  })
})

describe('arithmetic', () => {
  it('never converts equal units', () => {
    const milliwattHour = () => Unit.prefix(Prefix.milli)(U.wattHour)
    for (const unit of [() => U.mole, milliwattHour]) {
      expect(Q.add(F)(q(0, unit()), q(1.1, unit()))).toEqual(q(1.1, unit()))
      expect(Q.add(F)(q(1.1, unit()), q(1.2, unit())).value).toBe(2.3)
    }
  })

  it('gives a sum the unit of its left operand', () => {
    expect(Q.add(F)(q(1, U.foot), q(6, U.inch))).toEqual(q(1.5, U.foot))
    expect(Q.sub(F)(q(6, U.inch), q(1, U.foot))).toEqual(q(-6, U.inch))
  })

  it('multiplies and divides units', () => {
    const flow = q(r('0.1'), Unit.div(U.kilogram, U.second))
    const heat = q(r('4.2'), Unit.div(U.joule, Unit.mul(U.gram, U.celsius)))
    const power = Q.mul(R)(Q.mul(R)(flow, heat), q(r('5'), U.deltaCelsius))
    expect(Q.to(R)(U.kilowatt)(power).value).toEqual(r('2.1'))
    const shaft = Q.mul(F)(q(10000, U.newtonMetre), q(250, U.revolutionPerMinute))
    expect(Q.to(F)(U.watt)(shaft).value).toBeCloseTo(261799.3878, 4)
    expect(Q.div(F)(q(100, U.metre), q(8, U.second))).toEqual(q(12.5, U.metrePerSecond))
  })

  it('scales, negates and takes ratios', () => {
    const x = q(-3, U.foot)
    expect([Q.scale(F)(2)(x), Q.divBy(F)(2)(x), Q.neg(F)(x), Q.abs(F)(x), Q.map(Math.sign)(x)]).toEqual(
      [-6, -1.5, 3, 3, -1].map((v) => q(v, U.foot)),
    )
    expect(Q.ratio(F)(q(1, U.foot), q(3, U.inch))).toBe(4)
  })

  it('works over intervals, decimals and complex numbers', () => {
    const sum = Q.add(Interval.Field)(q(Interval.Field.one, U.metre), q(Interval.Field.one, U.foot)).value
    expect(Rational.Ord.compare(right(Rational.fromNumber(sum.lower)), r('1.3048'))).toBe(-1)
    expect(Rational.Ord.compare(right(Rational.fromNumber(sum.upper)), r('1.3048'))).toBe(1)
    const B = right(BigFloat.getField({ digits: 30 }))
    expect(BigFloat.Show.show(Q.add(B)(q(B.zero, U.degree), q(B.one, U.radian)).value)).toMatch(
      /^57\.29577951308232087679815481/,
    )
    const C = Complex.getField(F)
    const [small, large] = [q(Complex.make(1000, 2000), U.ohm), q(Complex.make(1, 2), U.kiloohm)]
    expect(Q.add(C)(small, large).value).toEqual(Complex.make(2000, 4000))
    expect(Q.getEq(C)(Dimension.Resistance).equals(large, small)).toBe(true)
  })

  it('refuses π among rationals, and only where it is needed', () => {
    expect(() => Q.add(R)(q(R.one, U.degree), q(R.one, U.radian))).toThrow(RangeError)
    expect(Q.add(R)(q(R.one, U.degree), q(r('30'), U.arcminute)).value).toEqual(r('1.5'))
  })

  it('takes powers and roots', () => {
    expect(Q.pow(F)(3)(q(2, U.metre))).toEqual(q(8, U.cubicMetre))
    expect(Q.pow(F)(-2)(q(2, U.second))).toEqual(q(0.25, Unit.pow(-2)(U.second)))
    expect(Q.pow(F)(0)(q(2, U.second))).toEqual(q(1, Unit.one))
    expect(Q.to(F)(U.metre)(right(Q.sqrt(F)(q(4, U.hectare)))).value).toBe(200)
    expect(Q.to(F)(U.metre)(right(Q.sqrt(F)(q(1, U.acre)))).value).toBeCloseTo(Math.sqrt(4046.8564224), 12)
    expect(right(Q.root(R)(3)(q(r('-8/27'), U.cubicMetre)))).toEqual(q(r('-2/3'), U.metre))
    expect(right(Q.root(F)(3)(q(0.001, U.cubicMetre))).value).toBe(0.1)
    expect(right(Q.root(F)(2)(q(2, U.squareMetre))).value).toBe(Math.SQRT2)
    const refused = [
      Q.sqrt(F)(q(1, U.metre)),
      Q.sqrt(F)(q(-1, U.hectare)),
      Q.root(R)(2)(q(r('2'), U.squareMetre)),
      Q.root(F)(1e9)(q(2, Unit.one)),
      Q.root(F)(1.5)(q(2, Unit.one)),
    ]
    expect(refused.map((x) => left(x)._tag)).toEqual([
      'FractionalExponent',
      'OutOfDomain',
      'NotRepresentable',
      'LimitExceeded',
      'NotAnInteger',
    ])
  })
})

describe('comparison', () => {
  const lengths = Q.getOrd(F)(Dimension.Length)

  it('reads floats exactly', () => {
    expect(lengths.equals(q(1.1, U.foot), q(13.2, U.inch))).toBe(true)
    // The conversion rounds to a tie, but 1/12 is no float.
    expect(lengths.compare(q(1 / 12, U.foot), q(1, U.inch))).toBe(-1)
    expect(lengths.compare(q(0, U.kilometre), q(5e-324, U.millimetre))).toBe(-1)
    expect(lengths.compare(q(Infinity, U.millimetre), q(1e308, U.kilometre))).toBe(1)
  })

  it('orders angles across π', () => {
    const { compare } = Q.getOrd(R)(Dimension.Angle)
    const below = '3.14159265358979323846264338327950288419716939937510582097494'
    expect(compare(q(r(below), U.radian), q(r('180'), U.degree))).toBe(-1)
    expect(compare(q(r(`${below}5`), U.radian), q(r('180'), U.degree))).toBe(1)
    expect(compare(q(R.zero, U.radian), q(R.zero, U.degree))).toBe(0)
    expect(Q.getOrd(F)(Dimension.Angle).compare(q(Math.PI, U.radian), q(180, U.degree))).toBe(-1)
  })

  it('keeps the unit of the least and the greatest', () => {
    const [yard, metre] = [q(1, U.yard), q(1, U.metre)]
    expect([Q.min(F)(metre, yard), Q.max(F)(yard, metre)]).toEqual([yard, metre])
  })

  it('takes a tolerance', () => {
    const [many, few] = [q(21.1234567, U.fahrenheit), q(21.123, U.fahrenheit)]
    expect(Q.getEq(F)(Dimension.TemperaturePoint).equals(many, few)).toBe(false)
    expect([0.001, 0.0001, NaN].map((t) => Q.isClose(F)(q(t, U.deltaFahrenheit))(many, few))).toEqual([
      true,
      false,
      false,
    ])
    expect(Q.isClose(F)(q(10, U.centimetre))(q(1.1, U.metre), q(1000, U.millimetre))).toBe(true)
  })
})

describe('remainders', () => {
  it('are exact, with the sign of the dividend', () => {
    expect(right(Q.divRem(F)(q(0.3, U.metre), q(10, U.centimetre)))).toEqual([3, q(0, U.metre)])
    expect(right(Q.divRem(F)(q(-40, U.inch), q(1, U.foot)))).toEqual([-3, q(-4, U.inch)])
    expect(values(Q.divRemBy(F)(2)(q(7, U.metre)))).toEqual([3, 1])
    expect(left(Q.divRem(F)(q(1, U.metre), q(0, U.foot)))._tag).toBe('DivisionByZero')
  })

  it('split a quantity', () => {
    const feet = Q.split(F)([U.foot, U.inch])
    expect(values(feet(q(36, U.inch)))).toEqual([3, 0])
    expect(values(feet(q(1.8288, U.metre)))).toEqual([6, 0])
    expect(values(feet(q(-63.5, U.inch)))).toEqual([-5, -3.5])
    expect(values(Q.split(F)([U.degree, U.arcminute, U.arcsecond])(q(20.123, U.degree)))).toEqual([
      20, 7, 22.8,
    ])
    expect(left(feet(q(1, U.second)))._tag).toBe('IncompatibleUnits')
    expect(left(feet(q(NaN, U.inch)))._tag).toBe('NotRepresentable')
    for (const units of [[], [U.inch, U.foot]])
      expect(left(Q.split(F)(units)(q(1, U.foot)))._tag).toBe('OutOfDomain')
  })
})

describe('rounding', () => {
  const m = (x) => q(x, U.metre)

  it.each([
    [0.00366, 2, 0.0037],
    [0.12345, 3, 0.123],
    [0.00012345, 3, 0.000123],
    [0.000123678, 3, 0.000124],
    [1250, 2, 1200],
    [0, 2, 0],
    [Infinity, 2, Infinity],
  ])('takes %d to %d digits', (x, digits, expected) => {
    expect(right(Q.roundToDigits(F)(digits)(m(x)))).toEqual(m(expected))
  })

  it.each([
    [2.675, 2, 'half-even', 2.68],
    [2.665, 2, 'half-even', 2.66],
    [1.005, 2, 'half-up', 1.01],
    [1250, -2, 'half-up', 1300],
    [1e-9, 2, 'ceiling', 0.01],
    [-1.1, 0, 'floor', -2],
    [0, 2, 'up', 0],
  ])('takes %d to %d places, %s', (x, places, mode, expected) => {
    expect(right(Q.roundToPlaces(F)(places, mode)(m(x)))).toEqual(m(expected))
  })

  it('finds whole numbers', () => {
    expect([Q.ceil, Q.floor, Q.round].map((f) => f(F)(m(0.00366)).value)).toEqual([1, 0, 0])
    expect([2.5, 3.5, -2.5].map((x) => Q.round(F)(m(x)).value)).toEqual([2, 4, -2])
    expect(Q.floor(R)(m(r('-1/3'))).value).toEqual(r('-1'))
    expect(right(Q.roundToPlaces(R)(3)(m(r('2/3')))).value).toEqual(r('0.667'))
  })

  it('refuses bad counts', () => {
    expect(
      [Q.roundToDigits(F)(0), Q.roundToPlaces(F)(0.5), Q.roundToPlaces(F)(1e9)].map(
        (f) => left(f(m(1)))._tag,
      ),
    ).toEqual(['OutOfDomain', 'NotAnInteger', 'LimitExceeded'])
  })
})

describe('the best prefix', () => {
  it.each([
    [1000, U.metre, 1, U.kilometre],
    [999, U.metre, 999, U.metre],
    [-0.0047, U.kilometre, -4.7, U.metre],
    [0.000002, U.kilogram, 2, U.milligram],
    [2500, U.gram, 2.5, U.kilogram],
    [2e6, U.squareMetre, 2, U.squareKilometre],
    [3000, U.metrePerSecond, 3, Unit.div(U.kilometre, U.second)],
    [0, U.kilometre, 0, U.kilometre],
    [5000, U.foot, 5000, U.foot],
    [5000, U.celsius, 5000, U.celsius],
    [0.5, U.byte, 0.5, U.byte],
  ])('for %d', (x, unit, value, expected) => {
    expect(Q.bestPrefix(F)(q(x, unit))).toEqual(q(value, expected))
  })

  it('may be binary', () => {
    expect(Q.bestPrefix(F, { binary: true })(q(1536, U.byte))).toEqual(
      q(1.5, Unit.prefix(Prefix.kibi)(U.byte)),
    )
  })
})

describe('functions', () => {
  const degrees = (x) => q(x, U.degree)

  it('are exact at rational values', () => {
    expect([0, 30, 90, 150, 180, 270, -30, 3.6e20].map((x) => Q.sin(degrees(x)))).toEqual([
      0, 0.5, 1, 0.5, 0, -1, -0.5, 0,
    ])
    expect([60, 90, 180, 270].map((x) => Q.cos(degrees(x)))).toEqual([0.5, 0, -1, 0])
    expect([Q.tan, Q.cot].map((f) => right(f(degrees(45))))).toEqual([1, 1])
    expect([Q.tan(q(100, U.gon)), Q.cot(degrees(180))].map((x) => left(x)._tag)).toEqual([
      'OutOfDomain',
      'OutOfDomain',
    ])
  })

  it('agree with those in radians', () => {
    for (let x = -400; x < 400; x += 7)
      for (const name of ['sin', 'cos', 'tanh'])
        expect(Q[name](degrees(x))).toBeCloseTo(Math[name]((x * Math.PI) / 180), 14)
    for (const name of ['sin', 'sinh', 'cosh']) expect(Q[name](q(1, U.radian))).toBe(Math[name](1))
  })

  it('give angles for numbers', () => {
    expect([Q.asin, Q.acos].map((f) => right(f(U.radian)(1)).value)).toEqual([Math.PI / 2, 0])
    expect([Q.atan, Q.acot].map((f) => f(U.radian)(1).value)).toEqual([Math.PI / 4, Math.PI / 4])
    expect(right(Q.acos(U.degree)(-0.5))).toEqual(degrees(120))
    expect(Q.atan2(U.degree)(-2, -2)).toEqual(degrees(-135))
    expect(Q.atan(U.degree)(2).value).toBeCloseTo(63.43494882292201, 12)
    expect(left(Q.asin(U.degree)(2))._tag).toBe('OutOfDomain')
  })

  it('take logarithms of pure numbers', () => {
    const hundred = Q.div(F)(q(100, U.kilometre), q(1000, U.metre))
    expect([right(Q.log10(hundred)), right(Q.ln(hundred))]).toEqual([2, Math.log(100)])
    expect(Q.exp(q(100, U.percent))).toBe(Math.exp(1))
    expect(left(Q.ln(q(0, Unit.one)))._tag).toBe('OutOfDomain')
  })
})
