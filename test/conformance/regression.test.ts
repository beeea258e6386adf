import { Float64, Matrix, Rational } from 'lawful-algebra'
import { describe, expect, it } from 'vitest'
import { right } from '../either'
import { readData } from './data'

const Q = Rational.Field
const parse = (text) => right(Rational.parse(text))

// Coefficient Bk belongs to the k-th predictor if there are several, and else to the k-th power of the one.
const problem = (name, F, read) => {
  const lines = readData('nist-regression', `${name}.dat`).toString().split(/\r?\n/)
  const fields = (part) => part.filter((line) => line.trim()).map((line) => line.trim().split(/\s+/))
  const certified = fields(lines.slice(0, 60)).filter(([label]) => /^B\d+$/.test(label))
  const data = fields(lines.slice(60)).map((row) => row.map(read))
  const term = (xs, k) =>
    xs.length > 1 && k > 0
      ? xs[k - 1]
      : Array(k)
          .fill(xs[0])
          .reduce((p, x) => F.mul(p, x), F.one)
  const rows = data.map(([, ...xs]) => certified.map(([label]) => term(xs, Number(label.slice(1)))))
  return {
    a: right(Matrix.fromRows(rows)),
    b: data.map(([y]) => y),
    expected: certified.map(([, value]) => parse(value)),
  }
}

const correctDigits = (name, F, read, toRational) => {
  const { a, b, expected } = problem(name, F, read)
  const x = right(Matrix.leastSquares(F)(a, b)).map(toRational)
  expect(x.length).toBeGreaterThan(0)
  const errors = expected.map((value, k) => Math.abs(Rational.toNumber(Q.div(Q.sub(x[k], value), value))))
  return -Math.log10(Math.max(...errors))
}

describe('NIST StRD linear regression', () => {
  const floatDigits = { Filip: 7, Longley: 11, NoInt1: 14, NoInt2: 14, Norris: 12, Wampler1: 9, Wampler2: 12 }

  it.each(Object.keys(floatDigits))('%s has every certified digit over rationals', (name) => {
    expect(correctDigits(name, Q, parse, (x) => x)).toBeGreaterThanOrEqual(14)
  })

  it.each(Object.entries(floatDigits))('%s has %i digits in floats', (name, digits) => {
    expect(
      correctDigits(name, Float64.Field, Number, (x) => right(Rational.fromNumber(x))),
    ).toBeGreaterThanOrEqual(digits)
  })
})
