import fc from 'fast-check'
import {
  Cholesky,
  Codec,
  Float64,
  Integer,
  Matrix,
  Rational,
  SparseMatrix,
  SparseVector,
} from 'lawful-algebra'
import { Arbitrary } from 'lawful-algebra/laws'
import { expect, test } from 'vitest'
import { right } from '../either'
import { decoded, describeCodec, refused, throughText } from './harness'

const Z = Integer.EuclideanRing
const fractions = (text) => text.split(' ').map((x) => right(Rational.parse(x)))
const matrices = (entry) => fc.tuple(fc.nat(3), fc.nat(3)).chain(([m, n]) => Arbitrary.matrix(m, n)(entry))
const small = fc.bigInt(-1n, 1n)
const dense = Codec.matrix(Codec.Float64)
const sparse = Codec.sparseMatrix(Z)(Codec.Integer)
const sparseVector = Codec.sparseVector(Z)(Codec.Integer)
const cholesky = Codec.cholesky(Float64.Field)(Codec.Float64)
const square = (entries) => ({ rows: 2, columns: 2, entries })

describeCodec('vector', Codec.vector(Codec.Rational), { value: fractions('1/2 3') })
describeCodec('matrix', Codec.matrix(Codec.Rational), {
  value: right(Matrix.fromRowMajor(2, 3, fractions('1/2 0 3 4 -5 6/7'))),
  arbitrary: matrices(Arbitrary.rational),
})
describeCodec('sparse-matrix', sparse, {
  value: right(
    SparseMatrix.fromTriplets(Z)(3, 4, [
      [0, 0, 1n],
      [0, 3, -2n],
      [2, 1, 5n],
    ]),
  ),
  arbitrary: matrices(small).map((a) => right(SparseMatrix.fromDense(Z)(a))),
})
describeCodec('sparse-vector', sparseVector, {
  value: right(
    SparseVector.fromEntries(Z)(10, [
      [2, 5n],
      [9, -1n],
    ]),
  ),
  arbitrary: fc.array(small).map((v) => right(SparseVector.fromDense(Z)(v))),
})
describeCodec('cholesky', cholesky, {
  value: right(Cholesky.decompose(Float64.Field)(right(Matrix.fromRowMajor(2, 2, [4, 2, 2, 10])))),
})

test('a matrix of unboxed floats comes back the same', () => {
  const a = right(Matrix.makeBy(30, 30, (i, j) => (i - 1) / -j))
  expect(dense.is(a)).toBe(true)
  expect(throughText(dense, a)).toEqual(a)
})

test('sparse entries are sorted, and zeros dropped', () => {
  const v = decoded(sparseVector, {
    length: 2 ** 24,
    entries: [
      [9, 1],
      [4, 0],
      [2, 3],
    ],
  })
  expect(SparseVector.toEntries(v)).toEqual([
    [2, 3n],
    [9, 1n],
  ])
})

test.each([
  [dense, square([[1, 2], [3]]), 'ShapeMismatch'],
  [dense, { rows: 8000, columns: 8000, entries: [] }, 'ShapeMismatch'],
  [dense, { rows: 0, columns: 1e15, entries: [] }, 'LimitExceeded'],
  [sparse, { rows: 2 ** 24, columns: 1, entries: [] }, 'ShapeMismatch'],
  [sparse, square([[[2, 1]], []]), 'IndexOutOfRange'],
  [
    sparse,
    square([
      [
        [1, 1],
        [1, 2],
      ],
      [],
    ]),
    'RepeatedEntry',
  ],
  [sparseVector, { length: 1e12, entries: [] }, 'LimitExceeded'],
  [
    cholesky,
    {
      lower: square([
        [1, 1],
        [0, 1],
      ]),
    },
    'OutOfDomain',
  ],
  [
    cholesky,
    {
      lower: square([
        [1, 0],
        [0, -1],
      ]),
    },
    'OutOfDomain',
  ],
  [
    cholesky,
    {
      lower: square([
        [1, 0],
        ['NaN', 1],
      ]),
    },
    'OutOfDomain',
  ],
])('bad shapes and entries are refused, case %#', (codec, json, tag) => {
  expect(refused(codec, json)[0].error._tag).toBe(tag)
})
