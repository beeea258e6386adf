import { Complex, Float64, Matrix, MatrixMarket, Rational } from 'lawful-algebra'
import { describe, expect, it } from 'vitest'
import { left, right } from '../either'
import { readData } from './data'

const Q = Rational.Field
const F = Float64.Field
const read = (R, name) => right(MatrixMarket.parseDense(R)(readData('matrix-market', `${name}.mtx`)))
const ones = (R, a) => Array.from({ length: a.rows }, () => R.one)

// The reference is rounded, so the value must lie within half a unit of its last digit.
const expectDigits = (value, reference) => {
  const unit = reference.replace(/\d(?=.*e)/g, '0').replace(/0e/, '1e')
  const error = Rational.abs(Q.sub(value, right(Rational.parse(reference))))
  expect(Q.compare(Q.add(error, error), Rational.abs(right(Rational.parse(unit))))).toBeLessThan(1)
}

describe('exact answers, from PARI/GP', () => {
  it.each([
    ['west0067', '-4.07453196475799985323e-5', '-1.49999992100001872200e0'],
    ['bcsstk01', '4.75797392402469538045e355', '3.35401395090227120395e-4'],
  ])('%s', (name, determinant, first) => {
    const a = read(Q, name)
    expectDigits(right(Matrix.determinant(Q)(a)), determinant)
    const x = right(Matrix.solve(Q)(a, ones(Q, a)))
    expectDigits(x[0], first)
    expect(right(Matrix.mulVector(Q)(a, x))).toEqual(ones(Q, a))
  })

  it.each(['gent113', 'Ragusa16'])('%s is singular', (name) => {
    const a = read(Q, name)
    expect(right(Matrix.determinant(Q)(a))).toEqual(Q.zero)
    for (const R of [Q, F]) expect(left(Matrix.solve(R)(read(R, name), ones(R, a)))._tag).toBe('Singular')
  })

  it('lp_afiro is not square', () => {
    const a = read(Q, 'lp_afiro')
    expect([a.rows, a.columns]).toEqual([27, 51])
    expect(left(Matrix.determinant(Q)(a))._tag).toBe('NotSquare')
  })
})

it('reads the Hilbert matrix from one triangle', () => {
  const rows = Matrix.toRows(read(F, 'hilbert_real_symmetric_array_10'))
  expect(rows).toHaveLength(10)
  rows.forEach((row, i) => row.forEach((x, j) => expect(x).toBeCloseTo(1 / (i + j + 1), 12)))
})

describe.each([
  ['west0479', F, Math.abs],
  ['494_bus', F, Math.abs],
  ['young1c', Complex.getField(F), ({ re, im }) => Math.hypot(re, im)],
])('%s in floats', (name, R, abs) => {
  it('solves with a relative backward error under 1e-14', () => {
    const a = read(R, name)
    const x = right(Matrix.solve(R)(a, ones(R, a)))
    const rows = Matrix.toRows(a)
    const residual = rows.map((row) => row.reduce((r, entry, j) => R.sub(r, R.mul(entry, x[j])), R.one))
    const norm = (vector) => Math.max(...vector.map(abs))
    const matrixNorm = Math.max(...rows.map((row) => row.reduce((sum, entry) => sum + abs(entry), 0)))
    expect(norm(residual) / (matrixNorm * norm(x) + 1)).toBeLessThan(1e-14)
  })

  it('is written and read back unchanged', () => {
    const a = read(R, name)
    const text = right(MatrixMarket.formatDense(R, { format: 'coordinate' })(a))
    const [before, after] = [a, right(MatrixMarket.parseDense(R)(text))].map((m) => Matrix.toRows(m).flat())
    expect(after).toHaveLength(before.length)
    expect(before.findIndex((x, i) => !R.equals(x, after[i]))).toBe(-1)
  })
})
