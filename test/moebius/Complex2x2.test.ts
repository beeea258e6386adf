import fc from 'fast-check'
import { Complex, Complex2, Complex2x2 as M, Float64, Matrix } from 'lawful-algebra'
import { expect, it } from 'vitest'
import { left, right } from '../either'
import { expectNear, matrix, z } from './values'

const m = matrix(z(1, 2), z(3, -1), z(0, 1), z(2, 5))

it('multiplies as general matrices do', () => {
  const entry = fc.record({ re: fc.integer({ min: -99, max: 99 }), im: fc.integer({ min: -99, max: 99 }) })
  const four = fc.tuple(entry, entry, entry, entry)
  const general = ([a, b, c, d]) =>
    right(
      Matrix.fromRows([
        [a, b],
        [c, d],
      ]),
    )
  fc.assert(
    fc.property(four, four, (x, y) => {
      const product = matrix(
        ...Matrix.toRows(right(Matrix.mul(Complex.getField(Float64.Field))(general(x), general(y)))).flat(),
      )
      const columns = [0, 1].map((j) => M.mulVector(matrix(...x), Complex2.make(y[j], y[j + 2])))
      return (
        M.Eq.equals(M.mul(matrix(...x), matrix(...y)), product) &&
        M.Eq.equals(M.fromColumns(...columns), product)
      )
    }),
  )
})

it('rearranges and measures', () => {
  expect(M.conjugateTranspose(m)).toEqual(matrix(z(1, -2), z(0, -1), z(3, 1), z(2, -5)))
  expect(M.adjugate(m)).toEqual(matrix(z(2, 5), z(-3, 1), z(0, -1), z(1, 2)))
  expect(M.addToEntries(z(1, 1))(M.identity)).toEqual(matrix(z(2, 1), z(1, 1), z(1, 1), z(2, 1)))
  expect(M.congruence(matrix(1, z(0, 1), 0, 1))(M.identity)).toEqual(matrix(2, z(0, 1), z(0, -1), 1))
  expect([M.trace(m), right(M.determinant(m)), M.frobeniusNormSquared(m)]).toEqual([z(3, 7), z(-9, 6), 45])
  expect(M.frobeniusNorm(matrix(3e200, 0, 0, z(0, 4e200))) / 5e200).toBeCloseTo(1, 15)
  expect([1e-15, 1e-13].map((x) => M.isClose()(M.zero, matrix(x, 0, 0, 0)))).toEqual([true, false])
  expect(M.Show.show(m)).toBe('[[1 + 2i, 3 - 1i], [0 + 1i, 2 + 5i]]')
})

it('computes with vectors', () => {
  const v = Complex2.make(z(1, 2), z(2, 4))
  const turned = Complex2.scale(z(0, 1))(v)
  expect([Complex2.inner(v, turned), Complex2.norm(v)]).toEqual([z(0, 25), 5])
  expect(Complex2.Eq.equals(Complex2.sub(Complex2.add(v, turned), turned), v)).toBe(true)
})

it('divides without cancellation or overflow', () => {
  const n = 2 ** 30
  expect(right(M.inverse(matrix(n + 1, n, n, n - 1)))).toEqual(matrix(1 - n, n, n, -n - 1))
  expect(right(M.inverse(matrix(2 ** 900, 0, 0, 2 ** 800)))).toEqual(matrix(2 ** -900, 0, 0, 2 ** -800))
  expect(right(M.div(M.mul(m, m), m))).toEqual(m)
  expect(right(M.divBy(z(0.5, 3))(M.scale(z(0.5, 3))(m)))).toEqual(m)
  expect(right(M.similarity(matrix(1, 1, 0, 1))(matrix(2, 0, 0, 3)))).toEqual(matrix(2, 1, 0, 3))
  expectNear(right(M.determinant(right(M.normalizeDeterminant(M.scale(z(1e300))(m))))), z(1), 4e-15)
})

it.each([
  [matrix(1e8, -1, 1, 0), z(1e-8), z(99999999.99999999)],
  [matrix(1, 1e-20, 1e-10, 1), z(1 - 1e-15), z(1 + 1e-15)],
  [matrix(2e300, 1e300, 1e300, 2e300), z(1e300), z(3e300)],
  [matrix(2e-300, 1e-300, 1e-300, 2e-300), z(1e-300), z(3e-300)],
  [matrix(z(0, 1e300), 7, 0, 1e-300), z(1e-300), z(0, 1e300)],
  [matrix(0, 1, 0, 0), z(0), z(0)],
])('has the eigenvalues of %j', (a, smaller, larger) => {
  right(M.eigenvalues(a)).forEach((value, i) => expectNear(value, [smaller, larger][i], 5e-16))
  expectNear(z(right(M.spectralRadius(a))), z(Complex.abs(larger)))
})

it('builds a matrix from independent eigenvectors', () => {
  const pair = (value, a, b) => ({ value: z(value), vector: Complex2.make(a, b) })
  expect(right(M.fromEigenpairs(pair(3, z(1), z(1)), pair(1, z(1), z(-1))))).toEqual(matrix(2, 1, 1, 2))
  expect(left(M.fromEigenpairs(pair(3, z(1), z(0, 1)), pair(1, z(0, 1), z(-1))))._tag).toBe(
    'DependentEigenvectors',
  )
})

it('refuses what has no answer', () => {
  for (const f of [M.inverse, M.normalizeDeterminant])
    expect(left(f(matrix(1, 2, 2, 4)))._tag).toBe('NotInvertible')
  for (const f of [M.inverse, M.determinant, M.eigenvalues, M.spectralRadius])
    expect(left(f(matrix(1, 2, z(0, NaN), 4)))).toMatchObject({ _tag: 'NotFinite', index: [1, 0] })
  for (const x of [1e200, 1e-200])
    expect(left(M.determinant(matrix(x, 0, 0, x)))._tag).toBe('NotRepresentable')
  expect(left(M.inverse(matrix(1e-320, 0, 0, 1)))._tag).toBe('NotRepresentable')
  expect(left(M.divBy(z(0))(m))._tag).toBe('DivisionByZero')
})
