import * as E from 'fp-ts/lib/Either.js'
import * as O from 'fp-ts/lib/Option.js'
import { Ball, BigFloat, Complex, Dual, Float64, Interval } from 'lawful-algebra'
import * as Laws from 'lawful-algebra/laws'
import { describe, expect, it } from 'vitest'
import { right } from '../either'
import { outcome } from './outcome'
import { wrapped } from './wrapped'

const { ball, bigFloat, complex, dual, float64, interval } = Laws.Arbitrary
const [I, D] = [Interval.Field, Dual.getField(Float64.Field)]
const decimal = (digits) => right(BigFloat.getField({ digits }))

const intervals = (change) => Laws.all({ ...I, ...change }, interval)
const B = right(Ball.getField({ digits: 50 }))
const balls = (change) => Laws.all({ ...B, ...change }, ball)
const duals = (change) => Laws.all({ ...D, ...change }, dual(float64))

const span = (...ends) => ({ lower: Math.min(...ends), upper: Math.max(...ends) })
const point = (x) => span(x)
const line = () => span(-Infinity, Infinity)
const isBounded = (a) => Number.isFinite(a.upper - a.lower)
const bounded = interval.filter((a) => I.log2Abs(a) < 100)
const nearestSum = (a, b) => span(a.lower + b.lower, a.upper + b.upper)
const threeCorners = (a, b) =>
  isBounded(a) && isBounded(b)
    ? I.hull(I.mul(point(a.lower), b), I.mul(point(a.upper), point(b.upper)))
    : I.mul(a, b)
const scaled =
  (operation, factor) =>
  (...operands) => {
    const { value, derivative } = operation(...operands)
    return Dual.make(value, derivative * factor)
  }
const inLastDigit = (a, b) =>
  b.radius.significand === 0n && a.radius.significand === 0n ? B.center(B.div(a, b)) : B.div(a, b)
const hidden = {
  ...wrapped({ ...B, div: inLastDigit }),
  toRange: ({ set }) => ({
    lower: right(BigFloat.toRational(Ball.lower(set))),
    upper: right(BigFloat.toRational(Ball.upper(set))),
  }),
}
const biased = 1 + 1e-12

// prettier-ignore
const table = [
  ['a sum rounded to nearest', 'Enclosure: add holds every exact result', Laws.field({ ...I, add: nearestSum }, bounded)],
  ["the same in a user's type", 'Enclosure: add holds every exact result', Laws.field(wrapped({ ...I, add: nearestSum }), bounded.map((set) => ({ set })))],
  ['the same under complex numbers', 'Enclosure: add holds every exact result', Laws.field(Complex.getField({ ...I, add: nearestSum }), complex(bounded))],
  ['the same in a matrix', '2×2 matrices / Verified: mul holds every product', Laws.recursive({ ...I, add: nearestSum }, bounded.map(I.center), { sizes: [2] })],
  ['a difference of like ends', 'Enclosure: sub holds every exact result', Laws.field({ ...I, sub: (a, b) => span(a.lower - b.lower, a.upper - b.upper) }, bounded)],
  ['a product that misses a corner', 'Enclosure: mul holds every exact result', intervals({ mul: threeCorners })],
  ['a quotient by the midpoint', 'Enclosure: div holds every exact result', intervals({ div: (a, b) => I.div(a, O.isSome(I.tryInverse(b)) ? I.center(b) : b) })],
  ['a root rounded to nearest', 'Enclosure: sqrt holds every exact root', intervals({ sqrt: (a) => span(Math.sqrt(Math.max(a.lower, 0)), Math.sqrt(a.upper)) })],
  ['integers as floats', 'Enclosure: fromInteger holds the integer', intervals({ fromInteger: (n) => point(Number(n)) })],
  ['decimals as floats', 'Enclosure: fromDecimal holds the decimal', intervals({ fromDecimal: (text) => E.right(point(Number(text))) })],
  ['the whole line as a sum', 'Enclosure: add, sub and neg are not far too wide', intervals({ add: line })],
  ['the whole line as a product', 'Enclosure: mul is not far too wide', intervals({ mul: line })],
  ['the whole line as a quotient', 'Enclosure: div is not far too wide', intervals({ div: line })],
  ['the whole line as a root', 'Enclosure: sqrt is not far too wide', intervals({ sqrt: line })],
  ['an inverse of a set around zero', 'Enclosure: tryInverse fails or holds every inverse', intervals({ tryInverse: () => O.some(line()) })],
  ['a hull of one', 'Enclosure: hull holds both', intervals({ hull: (a) => a })],
  ['a center with a width', 'Enclosure: center has one member', intervals({ center: (a) => a })],
  ['a subset as interior', 'Enclosure: an interior set touches no end', intervals({ isInterior: (a, b) => b.lower <= a.lower && a.upper <= b.upper })],
  ['the size of the midpoint', 'Enclosure: log2Abs is the size of the largest member', intervals({ log2Abs: (a) => I.log2Abs(I.center(a)) })],
  ['intervals that claim to be a field', 'Ring: neg cancels', Laws.field({ ...I, encloses: undefined }, interval)],
  ['a radius that is dropped', 'Enclosure: add holds every exact result', balls({ add: (a, b) => B.add(a, B.center(b)) })],
  ['a quotient that forgets its 50th digit', 'Enclosure: div holds every exact result', balls({ div: inLastDigit })],
  ["the same in a user's type with toRange", 'Enclosure: div holds every exact result', Laws.enclosure(hidden, ball.map((set) => ({ set })))],
  ['a product that forgets its 50th digit', 'Enclosure: mul holds every exact result', Laws.enclosure({ ...B, mul: (a, b) => B.center(B.mul(a, b)) }, ball.map(B.center))],
  ['a root that forgets its 50th digit', 'Enclosure: sqrt holds every exact root', Laws.enclosure({ ...B, sqrt: (a) => B.center(B.sqrt(a)) }, ball.map(B.center))],
  ['a division that refuses a unit', 'Enclosure: div holds every exact result', balls({ div: (a) => B.div(a, B.zero) })],

  ['a product of derivatives', 'Dual: the product rule', duals({ mul: (a, b) => Dual.make(a.value * b.value, a.derivative * b.derivative) })],
  ['a biased product rule', 'Dual: the product rule', duals({ mul: scaled(D.mul, biased) })],
  ['the same in a ring law', 'Semiring: one is the identity of mul', duals({ mul: scaled(D.mul, biased) })],
  ['a biased quotient rule', 'Dual: the quotient rule', duals({ div: scaled(D.div, biased) })],
  ['a root without its half', 'Dual: the rule of the square root', duals({ sqrt: scaled(D.sqrt, 2) })],
  ['a negation of the value alone', 'Dual: the sum rule', duals({ neg: scaled(D.neg, -1) })],
  ['an inverse of the wrong slope', 'PartialDivision: the inverse of a unit cancels', duals({ inverse: scaled(D.inverse, -1) })],
  ['integers that vary', 'Dual: a constant has no derivative', duals({ fromInteger: (n) => Dual.make(Number(n), 1) })],

  ['a decimal product that drops a digit', 'Semiring: one is the identity of mul', Laws.field({ ...decimal(20), mul: decimal(19).mul }, bigFloat)],
  ['a decimal quotient that drops a digit', 'DivisionRing: div multiplies by the inverse on the right', Laws.field({ ...decimal(50), div: decimal(49).div }, bigFloat)],
]

describe('a broken interval, ball, dual or decimal is caught', () => {
  it.each(table)('%s, by %s', (_, name, ruleSet) => {
    expect(outcome(ruleSet, name)).toMatchObject({ status: 'failed', counterexample: expect.any(Array) })
  })
})
