import fc from 'fast-check'
import { Complex, Float64, Matrix } from 'lawful-algebra'
import { expect, test } from 'vitest'
import { left, right } from '../either'
import { generic, random } from './matrices'

const C = Complex.getField(Float64.Field)
const G = generic(C)
const sample = (rows, columns, seed) => {
  const next = random(seed * 7919)
  return right(Matrix.makeBy(rows, columns, () => Complex.make(2 * next() - 1, 2 * next() - 1)))
}
const close = Matrix.isClose(C)({ absolute: 1e-9, relative: 1e-9 })
const seeds = fc.integer({ min: 1, max: 1e5 })
const times = (z, k) => Complex.make(z.re * k, z.im * k)

test('the kernels agree with the generic algorithms', () => {
  const agree = (n, m, seed) => {
    const [a, b] = [sample(n, n, seed), sample(n, m, seed + 1)]
    for (const f of [Matrix.mul, Matrix.solveMatrix, Matrix.inverse])
      expect(close(right(f(C)(a, b)), right(f(G)(a, b)))).toBe(true)
    const ratio = C.div(right(Matrix.determinant(C)(a)), right(Matrix.determinant(G)(a)))
    expect(Math.hypot(ratio.re - 1, ratio.im)).toBeLessThan(1e-10)
  }
  fc.assert(fc.property(fc.integer({ min: 7, max: 40 }), fc.integer({ min: 0, max: 11 }), seeds, agree), {
    numRuns: 20,
  })
})

test('rows of extreme sizes do not change a solution', () => {
  const [a, b] = [sample(12, 12, 1), sample(12, 2, 2)]
  const stretch = Matrix.mapWithIndex((i, _, z) => times(z, i % 2 ? 1e300 : 1e-300))
  expect(
    close(right(Matrix.solveMatrix(C)(stretch(a), stretch(b))), right(Matrix.solveMatrix(G)(a, b))),
  ).toBe(true)
})

test.each([C, G])('bad matrices give the same errors on either path', (F) => {
  const rows = Matrix.toRows(sample(36, 36, 3))
  const changed = (f) => right(Matrix.makeBy(36, 36, f))
  const repeated = changed((i, j) => rows[i % 35][j])
  expect(left(Matrix.inverse(F)(repeated))._tag).toBe('Singular')
  expect(right(Matrix.determinant(F)(repeated))).toEqual(C.zero)
  const withNaN = changed((i, j) => (i === 5 && j === 7 ? Complex.make(1, NaN) : rows[i][j]))
  expect(left(Matrix.inverse(F)(withNaN))).toMatchObject({ _tag: 'NotFinite', index: [5, 7] })
  const tiny = changed((i, j) => times(rows[i][j], 1e-300))
  expect(left(Matrix.determinant(F)(tiny))._tag).toBe('NotRepresentable')
  expect(
    left(
      Matrix.solve(F)(
        tiny,
        rows[0].map((z) => times(z, 1e300)),
      ),
    )._tag,
  ).toBe('NotRepresentable')
})
