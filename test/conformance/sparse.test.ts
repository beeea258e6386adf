import { Complex, Float64, Matrix, MatrixMarket, Modular, Rational, SparseMatrix } from 'lawful-algebra'
import { expect, it } from 'vitest'
import { left, right } from '../either'
import { readData } from './data'

const [F, Q] = [Float64.Field, Rational.Field]
// Full rank modulo a prime proves full rank. This prime leaves −1 without a square root.
const P = right(Modular.getField(2n ** 31n - 1n))
const bytes = (name) => readData('matrix-market', `${name}.mtx`)
const read = (R, name) => right(MatrixMarket.parseSparse(R)(bytes(name)))

it.each([
  ['west0067', 67, Q],
  ['bcsstk01', 48, Q],
  ['gent113', 107, Q],
  ['Ragusa16', 18, Q],
  ['lp_afiro', 27, Q],
  ['hilbert_real_symmetric_array_10', 10, Q],
  ['west0479', 479, P],
  ['494_bus', 494, P],
  ['young1c', 841, Complex.getField(P)],
])('%s has rank %i', (name, rank, R) => {
  expect(right(SparseMatrix.rank(R)(read(R, name)))).toBe(rank)
})

it.each(['west0067', 'bcsstk01'])('%s has the exact determinant of its dense form', (name) => {
  expect(SparseMatrix.determinant(Q)(read(Q, name))).toEqual(
    Matrix.determinant(Q)(right(MatrixMarket.parseDense(Q)(bytes(name)))),
  )
})

it.each(['gent113', 'Ragusa16'])('%s is singular in floats', (name) => {
  const a = read(F, name)
  expect(left(SparseMatrix.solve(F)(a, new Array(a.rows).fill(1)))._tag).toBe('Singular')
})

it.each([
  ...['west0067', 'bcsstk01', 'west0479', '494_bus', 'hilbert_real_symmetric_array_10'].map((name) => [
    name,
    F,
  ]),
  ['young1c', Complex.getField(F)],
])('%s solves with a relative backward error under 1e-14', (name, R) => {
  const a = read(R, name)
  const residual = new Array(a.rows).fill(R.one)
  const x = right(SparseMatrix.solve(R)(a, residual))
  const abs = (z) => 2 ** R.log2Abs(z)
  const sums = new Array(a.rows).fill(0)
  for (const [i, j, value] of SparseMatrix.toTriplets(a)) {
    residual[i] = R.sub(residual[i], R.mul(value, x[j]))
    sums[i] += abs(value)
  }
  expect(Math.max(...residual.map(abs)) / (Math.max(...sums) * Math.max(...x.map(abs)) + 1)).toBeLessThan(
    1e-14,
  )
})
