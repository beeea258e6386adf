import fc from 'fast-check'
import { Float64, LU, Matrix, Quaternion, Rational } from 'lawful-algebra'
import { expect, it } from 'vitest'
import { left, right } from '../either'
import { generic, hilbert, matrix, matrixOf, q, randomIntegers, rationals, shown } from './matrices'

const F = Float64.Field
const Q = Rational.Field
const rebuilt = (R, lu) =>
  [LU.permutation, LU.lower, LU.upper].map((part) => part(R)(lu)).reduce((a, b) => right(Matrix.mul(R)(a, b)))

it.each(['first', 'largest', (x, y) => Q.compare(y, x)])(
  'gives A = P·L·U under the rule %s, singular or not',
  (rule) => {
    const square = fc
      .integer({ min: 0, max: 5 })
      .chain((n) => matrixOf(fc.integer({ min: -2, max: 2 }).map(q), n))
    const property = fc.property(square, (a) => {
      const lu = right(LU.decompose(Q, rule)(a))
      expect(rebuilt(Q, lu)).toEqual(a)
      expect(LU.determinant(Q)(lu)).toEqual(Matrix.determinant(Q)(a))
      expect(LU.inverse(Q)(lu)).toEqual(Matrix.inverse(Q)(a))
    })
    fc.assert(property, { numRuns: 50 })
  },
)

it('follows the pivot rule', () => {
  const a = rationals([
    [0, 1, 1],
    [2, 1, 0],
    [-5, 0, 1],
  ])
  const firstRow = (rule) => LU.rowOrder(right(LU.decompose(Q, rule)(a)))[0]
  expect(['first', 'largest', Q.compare].map(firstRow)).toEqual([1, 2, 1])
  expect(left(LU.decompose(Q, 'none')(a))).toMatchObject({ _tag: 'NoPivot', column: 0 })
  expect(
    shown(
      LU.packed(
        right(
          LU.decompose(
            Q,
            'none',
          )(
            rationals([
              [4, 3],
              [6, 3],
            ]),
          ),
        ),
      ),
    ),
  ).toEqual([
    ['4', '3'],
    ['3/2', '-3/2'],
  ])
})

it.each([0, 3, 20, 45])('factors floats of size %i as the generic path does', (n) => {
  const a = Matrix.map((x) => x / 7919)(randomIntegers(n, n, 1e6))
  const [tuned, plain] = [F, generic(F)].map((R) => right(LU.decompose(R)(a)))
  const close = Matrix.isClose(F)({ absolute: 1e-9 })
  expect(LU.rowOrder(tuned)).toEqual(LU.rowOrder(plain))
  expect(close(LU.packed(tuned), LU.packed(plain))).toBe(true)
  expect(close(right(LU.solveMatrix(F)(tuned, a)), right(Matrix.identity(F)(n)))).toBe(true)
})

it('factors a float matrix with a zero column', () => {
  const a = Matrix.mapWithIndex((_, j, x) => (j === 3 ? 0 : x))(randomIntegers(12, 12, 9))
  const lu = right(LU.decompose(F)(a))
  expect(Matrix.isClose(F)({ absolute: 1e-12 })(rebuilt(F, lu), a)).toBe(true)
  expect([lu.singular, right(LU.determinant(F)(lu)), left(LU.inverse(F)(lu))._tag]).toEqual([
    true,
    0,
    'Singular',
  ])
})

it('gives the numbers where solve refuses', () => {
  const [a, b] = [hilbert(F, 14), Array(14).fill(1)]
  const x = right(LU.solve(F)(right(LU.decompose(F)(a)), b))
  right(Matrix.mulVector(F)(a, x)).forEach((y) => expect(y).toBeCloseTo(1, 5))
})

it('reports bad input and overflow', () => {
  const lu = right(
    LU.decompose(F)(
      matrix([
        [1e200, 0],
        [0, 1e200],
      ]),
    ),
  )
  expect(
    left(
      LU.decompose(F)(
        matrix([
          [1, NaN],
          [0, 1],
        ]),
      ),
    ),
  ).toMatchObject({ _tag: 'NotFinite', index: [0, 1] })
  expect(left(LU.decompose(F)(matrix([[1, 2]])))._tag).toBe('NotSquare')
  expect(
    left(
      LU.decompose(F)(
        matrix([
          [1e308, 1e308],
          [-1e308, 1e308],
        ]),
      ),
    )._tag,
  ).toBe('NotRepresentable')
  expect(left(LU.solve(F)(lu, [1]))._tag).toBe('ShapeMismatch')
  expect(left(LU.determinant(F)(lu))._tag).toBe('NotRepresentable')
})

it('multiplies the pivots of quaternions in order', () => {
  const H = Quaternion.getDivisionRing(Q)
  const [i, j, k] = [
    [0, 1, 0, 0],
    [0, 0, 1, 0],
    [0, 0, 0, 1],
  ].map((parts) => Quaternion.make(...parts.map(q)))
  expect(
    LU.pivotProduct(H)(
      right(
        LU.decompose(H)(
          matrix([
            [H.zero, i],
            [j, H.zero],
          ]),
        ),
      ),
    ),
  ).toEqual(k)
})
