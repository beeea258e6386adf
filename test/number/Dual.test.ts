import fc from 'fast-check'
import * as E from 'fp-ts/lib/Either.js'
import * as O from 'fp-ts/lib/Option.js'
import { Complex, DivisionRing, Dual, Float64, Matrix, Modular, Rational } from 'lawful-algebra'
import { describe, expect, it } from 'vitest'
import { left, right } from '../either'

const D = Dual.getField(Float64.Field)
const Q = Rational.Field
const q = (text) => right(Rational.parse(text))
const texts = (xs) => xs.map((x) => Rational.Show.show(x))
const cube = (F) => (x) => F.mul(x, F.mul(x, x))

describe('the dictionary', () => {
  it('says that ε squares to zero and has no inverse', () => {
    const epsilon = Dual.make(0, 1)
    expect(D.hasNilpotents).toBe(true)
    expect(Complex.getField(D).hasNilpotents).toBe(true)
    expect(D.mul(epsilon, epsilon)).toEqual(D.zero)
    expect(left(DivisionRing.div(D)(D.one, epsilon))._tag).toBe('DivisionByZero')
    expect(Dual.getField(D).tryInverse(Dual.make(epsilon, D.one))).toEqual(O.none)
  })

  it('divides without squaring the divisor', () => {
    expect(D.div(Dual.make(2 ** 600, 0), Dual.make(2 ** 600, 2 ** 601))).toEqual(Dual.make(1, -2))
  })

  it('has only the abilities of its base', () => {
    const overResidues = Dual.getField(right(Modular.getField(7n)))
    expect(['sqrt', 'compare', 'precision'].filter((key) => key in overResidues)).toEqual([])
    expect([D.exact, D.precision, Dual.getField(Q).exact]).toEqual([false, 53, true])
    expect(D.sqrt(Dual.make(4, 1))).toEqual(Dual.make(2, 0.25))
    expect(D.sqrt(D.zero)).toEqual(D.zero)
    const z = Complex.make(1, 2)
    const conjugate = Complex.make(1, -2)
    expect(Dual.getField(Complex.getField(Float64.Field)).conjugate(Dual.make(z, z))).toEqual(
      Dual.make(conjugate, conjugate),
    )
  })

  it('measures the value, and notices a derivative that is not finite', () => {
    expect([1e9, 0, Infinity, NaN].map((d) => D.log2Abs(Dual.make(8, d)))).toEqual([3, 3, NaN, NaN])
  })

  it('orders by value, then by derivative', () => {
    expect(D.compare(Dual.make(1, 9), Dual.make(2, 0))).toBe(-1)
    expect(D.compare(Dual.make(1, 9), Dual.make(1, 0))).toBe(1)
  })

  it('reads and writes decimals as constants', () => {
    expect(right(D.fromDecimal('2.5'))).toEqual(Dual.make(2.5, 0))
    expect([0, 1].map((d) => D.toDecimal(Dual.make(2.5, d)))).toEqual([O.some('2.5'), O.none])
  })
})

describe('differentiation', () => {
  // x = (1, −c) / (a − c) solves [[a, 1], [c, 1]]·x = (1, 0).
  const solve =
    (F) =>
    ([a, c]) =>
      Matrix.solve(F)(
        right(
          Matrix.fromRows([
            [a, F.one],
            [c, F.one],
          ]),
        ),
        [F.one, F.zero],
      )

  it('nests, over any field', () => {
    const second = (F) => Dual.derivative(F)(cube)
    expect(texts([second(Q)(q('1/2')), Dual.derivative(Q)(second)(q('1/2'))])).toEqual(['3/4', '3'])
    expect(Dual.derivative(Complex.getField(Float64.Field))(cube)(Complex.make(1, 2))).toEqual(
      Complex.make(-9, 12),
    )
    const f =
      (F) =>
      ([x, y]) =>
        F.mul(cube(F)(x), y)
    expect(Dual.jacobian(Float64.Field)((G) => Dual.gradient(G)(f))([2, 5])).toEqual([
      [60, 12],
      [12, 0],
    ])
  })

  it('goes through complex arithmetic', () => {
    const f = (F) => (x) => Complex.getField(F).inverse(Complex.make(x, F.one)).re
    expect(texts([Dual.derivative(Q)(f)(q('2'))])).toEqual(['-3/25'])
    expect(Dual.derivative(Float64.Field)(f)(2)).toBeCloseTo(-0.12, 15)
  })

  it('goes through a solve, also where an entry is a multiple of ε', () => {
    expect(right(Dual.tryJacobian(Q)(solve)([q('0'), q('2')])).map(texts)).toEqual([
      ['-1/4', '1/4'],
      ['1/2', '0'],
    ])
    const first = (F) => (point) => E.map((x) => x[0])(solve(F)(point))
    expect(right(Dual.tryGradient(Float64.Field)(first)([0, 2]))).toEqual([-0.25, 0.25])
    expect(E.isLeft(Dual.tryGradient(Q)(first)([q('2'), q('2')]))).toBe(true)
  })

  it('passes failures on', () => {
    const reciprocal = Dual.tryDerivative(Float64.Field)(DivisionRing.inverse)
    expect(right(reciprocal(2))).toBe(-0.25)
    expect(left(reciprocal(0))._tag).toBe('DivisionByZero')
  })

  it('takes a function of no variables', () => {
    expect(Dual.jacobian(Q)((F) => () => [F.one, F.one])([])).toEqual([[], []])
    expect(Dual.tryGradient(Q)(() => () => E.left('no'))([])).toEqual(E.left('no'))
  })
})

describe('elementary functions', () => {
  // From Python's cmath, by a complex step.
  it.each([
    ['sqrt', 0.375, 0.6123724356957945, 0.816496580927726],
    ['exp', 0.375, 1.4549914146182013, 1.4549914146182013],
    ['ln', 0.375, -0.9808292530117262, 2.666666666666667],
    ['sin', 0.375, 0.36627252908604757, 0.9305076219123143],
    ['cos', 0.375, 0.9305076219123143, -0.3662725290860476],
    ['tan', 0.375, 0.39362657592563277, 1.154941881274938],
    ['asin', 0.375, 0.384396774495639, 1.0787197799411874],
    ['acos', 0.375, 1.1863995522992576, -1.0787197799411874],
    ['atan', 0.375, 0.35877067027057225, 0.8767123287671232],
    ['sinh', 0.375, 0.38385106791361456, 1.0711403467045868],
    ['cosh', 0.375, 1.0711403467045868, 0.38385106791361456],
    ['tanh', 0.375, 0.35835739835078595, 0.8715799750472562],
    ['asinh', 0.375, 0.36672460423013675, 0.9363291775690444],
    ['acosh', 1.75, 1.158810360429947, 0.6963106238227913],
    ['atanh', 0.375, 0.3942286801821351, 1.1636363636363636],
  ])('%s at %d', (name, x, value, slope) => {
    const y = Dual[name](Dual.make(x, 2))
    expect(y.value).toBeCloseTo(value, 14)
    expect(y.derivative).toBeCloseTo(2 * slope, 14)
  })

  it('takes powers, angles and absolute values', () => {
    const x = Dual.make(2, 1)
    expect(Dual.pow(x)(x).derivative).toBeCloseTo(4 * (1 + Math.LN2), 14)
    expect([0, 1, 2].map((k) => Dual.pow(k)(Dual.make(0, 1)).derivative)).toEqual([0, 1, 0])
    expect(Dual.atan2(Dual.make(3, 1), Dual.make(4, 2)).derivative).toBeCloseTo(-2 / 25, 15)
    expect([-2, 0, 2].map((v) => Dual.abs(Dual.make(v, -1)).derivative)).toEqual([1, 1, -1])
  })

  it('is NaN in both parts out of the domain, and keeps constants constant', () => {
    expect(Dual.ln(Dual.make(-1, 1))).toEqual(Dual.make(NaN, NaN))
    expect([0, 1].map((d) => Dual.sqrt(Dual.make(0, d)).derivative)).toEqual([0, Infinity])
  })
})

describe('text', () => {
  it('reads what it prints, nested too', () => {
    const { show } = Dual.getShow(Dual.getShow(Float64.Show))
    const parse = Dual.parse(Dual.parse(Float64.parse))
    const dual = (part) => fc.tuple(part, part).map(([a, b]) => Dual.make(a, b))
    fc.assert(fc.property(dual(dual(fc.double())), (x) => Dual.getField(D).equals(right(parse(show(x))), x)))
    expect(Dual.getShow(Rational.Show).show(Dual.make(q('1/2'), q('-3/4')))).toBe('1/2 - (3/4)ε')
    expect(left(Dual.parse(Float64.parse)('ε + ε'))._tag).toBe('ParseError')
  })
})
