import fc from 'fast-check'
import { Dual, Float64, Matrix, MultiPolynomial as M, Rational, RationalFunction as RF } from 'lawful-algebra'
import * as Laws from 'lawful-algebra/laws'
import { describe, expect, it } from 'vitest'
import { left, right } from '../either'

const Q = Rational.Field
const K = right(RF.getField(Q))
const f = (text) => right(RF.parse(Q)(text))
const { show } = RF.getShow(Rational.Show)
const small = fc.integer({ min: -3, max: 3 })
const functions = fc
  .tuple(small, small, small, small)
  .map(([a, b, c, d]) => f(`(${a}x + ${b})/(${c}x + ${d}x^2 + 2y)`))

describe('RationalFunction', () => {
  it('is in lowest terms, with a monic denominator', () => {
    expect(show(f('(x^2 - y^2)/(2x + 2y)^2'))).toBe('(1/4*x - 1/4*y)/(x + y)')
    expect(show(f('1/x + 1/y'))).toBe('(x + y)/(x*y)')
    expect(show(f('x^-2'))).toBe('1/x^2')
    expect([f('0/x'), f('1/x - 1/x'), f('x/x')]).toEqual([K.zero, K.zero, K.one])
  })

  it('is a field', () =>
    expect(Laws.check(Laws.field(K, functions), { seed: 1, runs: 10 }).passed).toBe(true))

  it('reads what it prints', () => {
    for (const print of [show, RF.format(Rational.Show)])
      fc.assert(fc.property(functions, (g) => K.equals(f(print(g)), g)))
    expect(RF.toLatex(Rational.Show)(f('(x^2 + 1)/(x y)'))).toBe('\\frac{x^{2} + 1}{x y}')
  })

  it('evaluates, except at poles', () => {
    const g = f('(x^2 - 1)/(x y - y)')
    expect(right(RF.evaluate(Q)({ x: Q.one, y: Q.one })(g))).toEqual(Q.fromInteger(2n))
    expect(left(RF.evaluate(Q)({ x: Q.one, y: Q.zero })(g))._tag).toBe('Pole')
    expect(left(RF.evaluate(Q)({ x: Q.one })(g)).variables).toEqual(['y'])
    expect(right(RF.evaluatePartially(Q)({ x: Q.one })(g))).toEqual(f('2/y'))
    expect(left(RF.evaluatePartially(Q)({ y: Q.zero })(g))._tag).toBe('Pole')
  })

  it('differentiates and substitutes', () => {
    expect(RF.derivative(Q)('x')(f('x/(x + y)^2'))).toEqual(f('(y - x)/(x + y)^3'))
    expect(right(RF.substitute(Q)({ x: f('1/x') })(f('(x + y)/(x - 1)')))).toEqual(f('(1 + x y)/(1 - x)'))
    expect(left(RF.substitute(Q)({ x: f('y') })(f('1/(x - y)')))._tag).toBe('Pole')
  })

  it('refuses a zero denominator, floats, and text that costs too much', () => {
    expect(left(RF.make(Q)(K.one.numerator, K.zero.numerator))._tag).toBe('DivisionByZero')
    for (const text of ['1/(x - x)', '1/(1/x - 1/x)', '0^-1'])
      expect(left(RF.parse(Q)(text))._tag).toBe('DivisionByZero')
    expect(() => K.div(K.one, K.zero)).toThrow(RangeError)
    const F = Float64.Field
    const x = M.variable(F)('x')
    for (const result of [RF.getField(F), RF.parse(F)('x'), RF.make(F)(x, x), RF.fromMultiPolynomial(F)(x)])
      expect(left(result)._tag).toBe('NotExact')
    expect(left(RF.parse(Q)('(x^99999 - 1)/(x^7 - 2)'))._tag).toBe('LimitExceeded')
  })

  it('inverts a matrix of 16 symbols', () => {
    const a = right(Matrix.fromRows([0, 1, 2, 3].map((i) => [0, 1, 2, 3].map((j) => f(`a${i}${j}`)))))
    const rows = Matrix.toRows(right(Matrix.mul(K)(a, right(Matrix.inverse(K)(a)))))
    expect(rows.map((row) => row.map(show).join(''))).toEqual(['1000', '0100', '0010', '0001'])
  })

  it('solves a 5×5 Vandermonde system', () => {
    const names = [...'abcde']
    const a = right(Matrix.fromRows(names.map((v) => [0, 1, 2, 3, 4].map((k) => f(`${v}^${k}`)))))
    const x = right(
      Matrix.solve(K)(
        a,
        names.map((v) => f(`y${v}`)),
      ),
    )
    const lagrange = names.map((v) =>
      f(`y${v}/(${names.flatMap((w) => (w === v ? [] : `(${v} - ${w})`)).join('')})`),
    )
    expect(x[4]).toEqual(lagrange.reduce(K.add))
  })
})

it('refuses to cancel over dual numbers, which have zero divisors', () => {
  const D = Dual.getField(Q)
  const x = right(M.parse(D)('x'))
  const results = [
    RF.getField(D),
    RF.make(D)(x, x),
    RF.fromMultiPolynomial(D)(x),
    RF.parse(D)('1/x'),
    M.gcd(D)(x, x),
    M.divExact(D)(x, x),
  ]
  for (const result of results) expect(left(result)._tag).toBe('OutOfDomain')
})
