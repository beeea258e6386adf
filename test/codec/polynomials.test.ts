import fc from 'fast-check'
import {
  Codec,
  Complex,
  Float64,
  Integer,
  MultiPolynomial,
  Polynomial,
  Quotient,
  Rational,
  RationalFunction,
  RealRoot,
  Tabulated,
} from 'lawful-algebra'
import { Arbitrary } from 'lawful-algebra/laws'
import { expect, test } from 'vitest'
import { right } from '../either'
import { decoded, describeCodec, refused, sample } from './harness'

const [Z, Q] = [Integer.EuclideanRing, Rational.Field]
const over = Polynomial.fromCoefficients(Z)
const polynomial = Codec.polynomial(Z)(Codec.Integer)
const gaussian = Codec.quotient(right(Quotient.getRing(Z)(over([1n, 0n, 1n]))))(polynomial)
const table = Codec.tabulated(Float64.Ord)(Codec.Float64, Codec.Integer)
const multi = Codec.multiPolynomial(Z)(Codec.Integer)
const fraction = Codec.rationalFunction(Q)(Codec.Rational)
const sum = (...terms) => ({ terms: terms.map(([coefficient, x]) => ({ coefficient, exponents: { x } })) })
const root = (lower, upper, ...coefficients) => ({ lower, upper, multiplicity: 1, factor: { coefficients } })

describeCodec('polynomial', polynomial, {
  value: over([-2n, 0n, 1n]),
  arbitrary: Arbitrary.polynomial(Z)(Arbitrary.integer),
})
describeCodec('quotient', gaussian, { value: over([3n, 4n]) })
describeCodec('tabulated', table, {
  value: right(
    Tabulated.fromPoints(Float64.Ord)([
      [2.5, 4n],
      [0, 1n],
    ]),
  ),
})
describeCodec('multi-polynomial', multi, {
  value: right(MultiPolynomial.parse(Z)('3*x^2*y - 1')),
  arbitrary: Arbitrary.multiPolynomial(Z, ['x', '__proto__', 'constructor', '1'])(Arbitrary.integer),
})
describeCodec('rational-function', fraction, {
  value: right(RationalFunction.parse(Q)('(x + 2)/(2*x*y - 6)')),
  arbitrary: Arbitrary.rationalFunction(Q, ['x', 'y'])(Arbitrary.rational),
})
describeCodec('real-root', Codec.RealRoot, {
  value: {
    lower: Rational.fromInteger(1n),
    upper: Rational.fromInteger(2n),
    multiplicity: 1,
    factor: over([-2n, 0n, 1n]),
  },
  arbitrary: fc
    .tuple(
      fc.array(fc.bigInt(-9n, 9n), { minLength: 1, maxLength: 7 }),
      fc.nat(),
      fc.bigInt(1n, 10n ** 9n),
      fc.boolean(),
    )
    .map(([low, pick, n, narrow]) => {
      const roots = right(
        Polynomial.realRoots(Z)(Polynomial.getRing(Z).mul(over([...low, 3n]), over([-1n, 2n]))),
      )
      const one = roots[pick % roots.length]
      return narrow ? right(RealRoot.refine(right(Rational.make(1n, n)))(one)) : one
    }),
})
describeCodec('complex-root', Codec.ComplexRoot, {
  value: { value: Complex.make(0, 1), radius: 1e-16, multiplicity: 2 },
})

test('decoding gives normal forms', () => {
  expect(decoded(polynomial, { coefficients: [1, 0, 0] })).toEqual(over([1n]))
  expect(decoded(multi, sum([1, 0], [0, 5], [2, 1]))).toEqual(right(MultiPolynomial.parse(Z)('2*x + 1')))
  const half = right(RationalFunction.parse(Q)('x/2 + 1/2'))
  expect(decoded(fraction, { numerator: sum([1, 2], [-1, 0]), denominator: sum([2, 1], [-2, 0]) })).toEqual(
    half,
  )
  expect(decoded(fraction, { numerator: sum([1, 1], [1, 0]), denominator: sum([2, 0]) })).toEqual(half)
  expect(gaussian.encode(over([0n, 0n, 1n]))).toEqual({ coefficients: ['-1'] })
  expect(RealRoot.toNumber(decoded(Codec.RealRoot, sample('real-root')))).toBe(Math.SQRT2)
})

test('__proto__ is a variable like any other', () => {
  const text = '{"terms":[{"coefficient":"1","exponents":{"__proto__":1}}]}'
  expect(decoded(multi, JSON.parse(text))).toEqual(MultiPolynomial.variable(Z)('__proto__'))
  expect(JSON.stringify(multi.encode(MultiPolynomial.variable(Z)('__proto__')))).toBe(text)
})

test.each([
  [gaussian, { coefficients: [0, 0, 1] }, 'OutOfDomain'],
  [
    table,
    {
      points: [
        [1, 1],
        [1, 2],
      ],
    },
    'RepeatedNode',
  ],
  [multi, sum([1, 2], [1, 2]), 'RepeatedEntry'],
  [fraction, { numerator: sum([1, 0]), denominator: sum([0, 1]) }, 'DivisionByZero'],
  [fraction, { numerator: sum([1, 1e15], [1, 0]), denominator: sum([1, 1], [3, 0]) }, 'LimitExceeded'],
  [
    Codec.rationalFunction(Float64.Field)(Codec.Float64),
    { numerator: sum([1, 0]), denominator: sum([1, 1]) },
    'NotExact',
  ],
  [Codec.RealRoot, root('2', '3', -2, 0, 1), 'OutOfDomain'],
  [Codec.RealRoot, root('-2', '2', 0, -1, 0, 1), 'OutOfDomain'],
  [Codec.RealRoot, root('0', '3', -2, 0, 1), 'OutOfDomain'],
  [Codec.RealRoot, root('4/3', '7/3', -2, 0, 1), 'OutOfDomain'],
  [Codec.RealRoot, root('-1', '1', 0, 0, 0, 1), 'OutOfDomain'],
  [Codec.RealRoot, root('1', '2', -2, ...Array(999).fill(0), 1), 'LimitExceeded'],
])('broken invariants are refused, case %#', (codec, json, tag) => {
  expect(refused(codec, json)[0].error._tag).toBe(tag)
})
