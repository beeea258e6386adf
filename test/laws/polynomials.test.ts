import fc from 'fast-check'
import {
  Ball,
  BigFloat,
  Complex,
  Dual,
  Field,
  Float64,
  Integer,
  Interval,
  Modular,
  MultiPolynomial,
  Polynomial,
  Quaternion,
  Quotient,
  Rational,
  RationalFunction,
} from 'lawful-algebra'
import * as Laws from 'lawful-algebra/laws'
import { describe, expect, it } from 'vitest'
import { right } from '../either'
import { failures, outcome } from './outcome'

const { ball, bigFloat, complex, dual, float64, integer, interval, modular, quaternion } = Laws.Arbitrary
const { multiPolynomial, polynomial, rationalFunction } = Laws.Arbitrary
const [F, Q, Z] = [Float64.Field, Rational.Field, Integer.EuclideanRing]
const [GF2, GF3] = [2n, 3n].map((p) => right(Modular.getField(p)))
const H = Quaternion.getDivisionRing(Q)
const fraction = fc.tuple(fc.bigInt(-9n, 9n), fc.bigInt(1n, 4n)).map(([n, d]) => right(Rational.make(n, d)))
const over = (R, arbitrary) => Laws.recursive(R, arbitrary, { sizes: [] }).parts.polynomials
const runs = 5

describe('the polynomial laws hold', () => {
  it.each([
    ['integers', Z, integer],
    ['rationals', Q, fraction],
    ['GF(3)', GF3, modular(3n)],
    ['residues modulo 12', right(Modular.getRing(12n)), modular(12n)],
    ['quaternions', H, quaternion(fraction)],
    ['rational duals', Dual.getField(Q), dual(fraction)],
    ['floats', F, float64],
    ['complex floats', Complex.getField(F), complex(float64)],
    ['float duals', Dual.getField(F), dual(float64)],
    ['float quaternions', Quaternion.getDivisionRing(F), quaternion(float64)],
    ['decimals', right(BigFloat.getField({ digits: 8 })), bigFloat],
    ['intervals', Interval.Field, interval],
    ['balls', right(Ball.getField({ digits: 12 })), ball],
  ])('over %s', (_, R, arbitrary) => expect(failures(over(R, arbitrary), { runs })).toEqual([]))
})

describe('the dictionaries are lawful', () => {
  const quotient = (make, R, modulus, coefficient) => [
    right(make(R)(Polynomial.fromCoefficients(R)(modulus.map(BigInt).map(R.fromInteger)))),
    polynomial(R, modulus.length - 2)(coefficient),
  ]
  const [M, K] = [MultiPolynomial.getRing(Q), right(RationalFunction.getField(Q))]
  const multi = multiPolynomial(Q, ['x', 'y'])(fraction)
  const ratio = rationalFunction(Q, ['x', 'y'])(fraction)

  it.each([
    ['multivariate polynomials', M, multi],
    [
      'those over quaternions',
      MultiPolynomial.getRing(H),
      multiPolynomial(H, ['x', 'y'])(quaternion(fraction)),
    ],
    ['rational functions', K, ratio],
    [
      'those over GF(3)',
      right(RationalFunction.getField(GF3)),
      rationalFunction(GF3, ['x', 'y'])(modular(3n)),
    ],
    ['Z[x]/(x² − 1)', ...quotient(Quotient.getRing, Z, [-1, 0, 1], integer)],
    ['Q[x]/(x³ − x)', ...quotient(Quotient.getRing, Q, [0, -1, 0, 1], fraction)],
  ])('%s', (_, R, arbitrary) => expect(failures(Laws.all(R, arbitrary), { runs })).toEqual([]))

  it.each([
    ['GF(2⁸)', ...quotient(Quotient.getField, GF2, [1, 1, 0, 1, 1, 0, 0, 0, 1], modular(2n))],
    ['Q(√2)', ...quotient(Quotient.getField, Q, [-2, 0, 1], fraction)],
  ])('%s, with its matrices and polynomials', (_, R, arbitrary) =>
    expect(failures(Laws.recursive(R, arbitrary, { sizes: [2] }), { runs })).toEqual([]),
  )

  it('and so are their derivatives and evaluation', () => {
    const integral = (p) => right(MultiPolynomial.integral(Q)('y')(p))
    const atPoint = (p) =>
      right(MultiPolynomial.evaluate(Q)({ x: Q.fromInteger(3n), y: Q.fromInteger(-2n) })(p))
    const parents = [
      Laws.derivation(M, { derivative: MultiPolynomial.derivative(Q)('y'), integral }, multi),
      Laws.derivation(K, { derivative: RationalFunction.derivative(Q)('x') }, ratio),
      Laws.homomorphism(M, Q, atPoint, multi),
    ]
    expect(failures({ name: 'Maps', laws: [], parents }, { runs: 20 })).toEqual([])
  })
})

describe('a broken instance is caught', () => {
  const [P, cubics] = [Polynomial.getRing(Q), polynomial(Q, 3)(fraction)]
  const derivative = Polynomial.derivative(Q)
  const shift = (p) => Polynomial.fromCoefficients(Q)(Polynomial.coefficients(p).slice(1))
  const atI = Polynomial.evaluate(H)(Quaternion.make(Q.zero, Q.one, Q.zero, Q.zero))
  // prettier-ignore
  it.each([
    ['a derivative that forgets the exponent', 'Derivation: the product rule', Laws.derivation(P, { derivative: shift }, cubics)],
    ['an integral that does not divide', 'Derivation: the derivative undoes the integral', Laws.derivation(P, { derivative, integral: (p) => P.mul(p, Polynomial.variable(Q)) }, cubics)],
    ['evaluation at a point that does not commute', 'Homomorphism: keeps products', Laws.homomorphism(Polynomial.getRing(H), H, atI, polynomial(H)(quaternion(fraction)))],
    ['quaternions that claim to commute', 'Polynomial: the chain rule', over({ ...H, commutative: true }, quaternion(fraction))],
    ['a fromInteger that stops at 2', 'Polynomial: the product rule', over({ ...Z, fromInteger: (n) => (n > 2n ? 2n : n) }, integer)],
    ['a biased float division', 'Polynomial: the derivative undoes the integral', over(Field.make({ ...F, div: (a, b) => (a / b) * (1 + 1e-12) }), float64)],
    ['a biased float sum', 'Polynomial: evaluation keeps products', over({ ...F, add: (a, b) => (a + b) * (1 + 1e-12) }, float64)],
  ])('%s', (_, name, ruleSet) => expect(outcome(ruleSet, name).status).toBe('failed'))

  it('and an inexact ring is refused by the laws of maps', () =>
    expect(() => Laws.homomorphism(F, F, (x) => x, float64)).toThrow(RangeError))
})
