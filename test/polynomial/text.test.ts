import fc from 'fast-check'
import {
  Complex,
  Float64,
  Integer,
  Interval,
  Modular,
  MultiPolynomial as M,
  Polynomial,
  Quaternion,
  Rational,
} from 'lawful-algebra'
import * as Laws from 'lawful-algebra/laws'
import { describe, expect, it } from 'vitest'
import { left, right } from '../either'

const [Z, Q, F] = [Integer.EuclideanRing, Rational.Field, Float64.Field]
const { show } = M.getShow(Rational.Show)
const { Arbitrary } = Laws
const tagOf = (R, text) => left(M.parse(R)(text))._tag

describe('reading', () => {
  it.each([
    ['3/4 x² − 2x', '3/4*x^2 - 2*x'],
    ['\ufeff 1 + y×x\r\n + x ** 2 ', 'x^2 + x*y + 1'],
    ['-x^2 - -2^2', '-x^2 + 4'],
    ['2(x + 1)(x - 1)/4', '1/2*x^2 - 1/2'],
    ['1.5e-1xy + x^{2} y^(3)', 'x^2*y^3 + 3/20*xy'],
    ['2^-2 α₁¹⁰ + 0^0', '1/4*α₁^10 + 1'],
    ['"unit price" * 2', '2*"unit price"'],
  ])('reads %j', (text, printed) => expect(show(right(M.parse(Q)(text)))).toBe(printed))

  it.each([
    '',
    'x +',
    '(x',
    'x)',
    '2 3',
    'x^y',
    'x^1.5',
    'x^12.5',
    'x^1e3',
    'x^2^3',
    '1/x',
    'x^-1',
    'x/2y',
    'sin(x)',
    'log2(x)',
    '1,5x',
    'NaN',
    '"\\q"',
    'process.exit(1)',
  ])('refuses %j', (text) => expect(tagOf(Q, text)).toBe('ParseError'))

  it('says where the text goes wrong', () => {
    expect(left(M.parse(Q)('x + $y')).message).toBe(
      'Expected a number, a variable or "(" at character 5, but found "$y".',
    )
  })

  it('divides as the coefficients do', () => {
    expect(Polynomial.coefficients(right(Polynomial.parse(right(Modular.getField(7n)))('x/2 - 1')))).toEqual([
      6n,
      4n,
    ])
    expect(Polynomial.coefficients(right(Polynomial.parse(Z)('(4x + 2)/2')))).toEqual([1n, 2n])
    expect([tagOf(Z, 'x/2'), tagOf(Z, '0.5'), tagOf(F, '10^400 x'), tagOf(F, 'x/10^400')]).toEqual(
      Array(4).fill('NotRepresentable'),
    )
    expect(tagOf(F, 'x/0')).toBe('DivisionByZero')
  })

  it('holds a Polynomial to one variable', () => {
    expect(left(Polynomial.parse(Q)('x + y'))._tag).toBe('ParseError')
    expect(left(Polynomial.parse(Q, { variable: 't' })('x'))._tag).toBe('ParseError')
  })

  it.each([
    ['a huge power', '(x+1)^999999999'],
    ['a large power', '(x+1)^99999'],
    ['nested powers', '((x^1000)^1000)^1000'],
    ['powers of constants', '((9^9999)^9999)^9999'],
    ['a power of a huge constant', '1e100000^1000'],
    ['many terms', '(a+b+c+d+e+f+g+h)^40'],
    ['a product of large sums', '((1+a)^12 (1+b)^12 (1+c)^12) * ((1+d)^12 (1+e)^12 (1+f)^12)'],
    ['deep nesting', `${'('.repeat(50000)}x${')'.repeat(50000)}`],
    ['many variables', Array.from({ length: 300 }, (_, k) => `x${k}`).join('+')],
    ['long text', 'x+'.repeat(600000)],
  ])('refuses %s', (_, text) => expect(tagOf(Q, text)).toBe('LimitExceeded'))

  it('reads long runs of signs, and long sums', () => {
    expect(show(right(M.parse(Q)(`${'-'.repeat(50000)}x`)))).toBe('x')
    const p = Polynomial.fromCoefficients(Z)(Array.from({ length: 3000 }, (_, k) => BigInt(k + 1)))
    expect(right(Polynomial.parse(Z)(Polynomial.getShow(Integer.Show).show(p)))).toEqual(p)
  })
})

describe('printing', () => {
  const floats = fc.double({ noNaN: true, noDefaultInfinity: true })
  const names = fc.oneof(
    fc.constantFrom('x', 'e', 'e1', 'E', 'i', 'j', 'NaN', '__proto__'),
    fc.string({ unit: 'binary', maxLength: 3 }),
  )

  it.each([
    ['rationals', Q, Rational.Show, Arbitrary.rational, undefined],
    ['floats', F, Float64.Show, floats, undefined],
    [
      'complex floats',
      Complex.getField(F),
      Complex.getShow(Float64.Show),
      Arbitrary.complex(floats),
      undefined,
    ],
    [
      'complex rationals',
      Complex.getField(Q),
      Complex.getShow(Rational.Show),
      Arbitrary.complex(Arbitrary.rational),
      undefined,
    ],
    [
      'quaternions',
      Quaternion.getDivisionRing(F),
      Quaternion.getShow(Float64.Show),
      Arbitrary.quaternion(floats),
      Quaternion.parse(Float64.parse),
    ],
  ])('reads back over %s', (_, R, S, values, coefficient) => {
    const terms = fc.array(fc.tuple(values, names, names), { maxLength: 4 })
    const law = (list, coefficients) => {
      const p = right(
        M.fromTerms(R)(list.map(([c, u, v], k) => ({ coefficient: c, exponents: { [u]: 1, [v]: 5 * k } }))),
      )
      for (const print of [M.getShow(S).show, M.format(S)])
        expect(M.getEq(R).equals(right(M.parse(R, { coefficient })(print(p))), p)).toBe(true)
      const dense = Polynomial.fromCoefficients(R)(coefficients)
      const back = right(Polynomial.parse(R, { coefficient })(Polynomial.format(S)(dense)))
      expect(Polynomial.getEq(R).equals(back, dense)).toBe(true)
    }
    fc.assert(fc.property(terms, fc.array(fc.oneof(values, fc.constant(R.zero)), { maxLength: 4 }), law))
  })

  it('reads intervals with their own parser', () => {
    const p = right(
      Polynomial.parse(Interval.Field, { coefficient: Interval.parse })('([1, 2])*x^2 + ([-1, 3])'),
    )
    expect(Polynomial.getShow(Interval.Show).show(p)).toBe('([1, 2])*x^2 + ([-1, 3])')
  })

  it('writes LaTeX in which names stay text', () => {
    const latex = (text) => M.toLatex(Rational.Show)(right(M.parse(Q)(text)))
    expect(latex('3/4 x1^10 y - 2')).toBe('\\frac{3}{4} x_{1}^{10} y - 2')
    expect(latex(JSON.stringify('}\\alpha_$%\n'))).toBe('\\text{\\}\\textbackslash{}alpha\\_\\$\\% }')
    expect(Polynomial.toLatex(Float64.Show, 't')(Polynomial.fromCoefficients(F)([1e-7, 0, -1]))).toBe(
      '-t^{2} + 1 \\cdot 10^{-7}',
    )
  })
})

it('takes no digit separator for the start of a name', () => {
  expect(tagOf(Z, '1_000 x')).toBe('ParseError')
  const p = right(M.parse(Z)('2*_000'))
  expect(right(M.parse(Z)(M.format(Integer.Show)(p)))).toEqual(p)
})
