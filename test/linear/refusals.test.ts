import {
  Ball,
  BigFloat,
  Cholesky,
  Float64,
  HermitianEigen,
  LU,
  Matrix,
  QR,
  SparseMatrix,
  SparseVector,
  SVD,
  Vector,
} from 'lawful-algebra'
import { describe, expect, it } from 'vitest'
import { left, right } from '../either'

const square = (x, y) =>
  right(
    Matrix.fromRows([
      [x, y],
      [y, x],
    ]),
  )

describe.each([
  ['decimals', BigFloat],
  ['balls', Ball],
])('an exponent past the limit of %s', (_, Type) => {
  const F = right(Type.getField({ digits: 20 }))
  const [huge, tiny] = ['9e1000000000000000', '1e-1000000000000000'].map((text) => right(Type.parse(text)))
  const [a, b] = [huge, tiny].map((x) => square(x, F.zero))
  const s = right(SparseMatrix.fromDense(F)(a))
  const v = right(SparseVector.fromDense(F)([huge, huge]))

  it.each([
    ['add', () => Matrix.add(F)(a, a)],
    ['sub', () => Matrix.sub(F)(a, Matrix.neg(F)(a))],
    ['mul', () => Matrix.mul(F)(a, a)],
    ['mulVector', () => Matrix.mulVector(F)(a, [huge, huge])],
    ['kronecker', () => Matrix.kronecker(F)(a, a)],
    ['trace', () => Matrix.trace(F)(a)],
    ['pow', () => Matrix.pow(F)(2)(a)],
    ['determinant', () => Matrix.determinant(F)(a)],
    ['solve', () => Matrix.solve(F)(b, [huge, huge])],
    ['div', () => Matrix.div(F)(a, b)],
    ['leastSquares', () => Matrix.leastSquares(F)(b, [huge, huge])],
    ['generalSolution', () => Matrix.generalSolution(F)(b, [huge, huge])],
    [
      'LU.determinant',
      () => LU.determinant(F)(right(LU.decompose(F)(square(right(Type.parse('1e900000000000000')), F.zero)))),
    ],
    ['SparseMatrix.add', () => SparseMatrix.add(F)(s, s)],
    ['SparseMatrix.mul', () => SparseMatrix.mul(F)(s, s)],
    ['SparseMatrix.mulVector', () => SparseMatrix.mulVector(F)(s, [huge, huge])],
    ['SparseMatrix.mulDense', () => SparseMatrix.mulDense(F)(s, a)],
    ['SparseMatrix.kronecker', () => SparseMatrix.kronecker(F)(s, s)],
    ['SparseMatrix.trace', () => SparseMatrix.trace(F)(s)],
    ['SparseMatrix.determinant', () => SparseMatrix.determinant(F)(s)],
    ['SparseMatrix.mulSparseVector', () => SparseMatrix.mulSparseVector(F)(s, v)],
    ['SparseVector.add', () => SparseVector.add(F)(v, v)],
    ['SparseVector.dot', () => SparseVector.dot(F)(v, v)],
    ['Vector.dot', () => Vector.dot(F)([huge], [huge])],
    ['SparseMatrix.solve', () => SparseMatrix.solve(F)(right(SparseMatrix.fromDense(F)(b)), [huge, huge])],
  ])('is an error in %s', (_, compute) => {
    expect(left(compute())._tag).toBe('NotRepresentable')
  })

  const unary = [
    'inverse',
    'adjugate',
    'rank',
    'nullSpace',
    'columnSpace',
    'pseudoInverse',
    'conditionNumber',
    'eigenvalues',
    'characteristicPolynomial',
    'reducedEchelonForm',
  ]
  it.each(unary)('never throws from %s', (name) => {
    for (const m of [square(huge, tiny), square(tiny, huge), square(huge, huge)])
      expect(() => Matrix[name](F)(m)).not.toThrow()
  })

  if (Type === BigFloat)
    it('never throws from a decomposition', () => {
      for (const { decompose } of [LU, QR, SVD, Cholesky, HermitianEigen])
        for (const m of [square(huge, tiny), square(tiny, huge), square(huge, huge)])
          expect(() => decompose(F)(m)).not.toThrow()
    })
})

it("lets an exception of the user's own dictionary through", () => {
  const mul = () => {
    throw new RangeError('mine')
  }
  expect(() => Matrix.mul({ ...Float64.Field, mul })(square(1, 2), square(1, 2))).toThrow('mine')
})

it.each(['partial', 'Largest', null, {}])('refuses the pivot rule %j', (rule) => {
  expect(left(LU.decompose(Float64.Field, rule)(square(1, 2)))._tag).toBe('OutOfDomain')
})
