import fc from 'fast-check'
import { Float64, Integer, Matrix, MatrixMarket, Rational, SparseMatrix } from 'lawful-algebra'
import { expect, it } from 'vitest'
import { left, right } from '../either'
import { matrixOf } from '../linear/matrices'

const [F, Z] = [Float64.Field, Integer.EuclideanRing]
const file = (...lines) => ['%%MatrixMarket matrix coordinate real general', ...lines].join('\n')

it('writes and reads as the dense functions do', () => {
  const symmetries = fc.constantFrom('general', 'symmetric', 'skew-symmetric')
  fc.assert(
    fc.property(
      matrixOf(fc.bigInt(-1n, 1n), 3),
      symmetries,
      fc.constantFrom('add', 'sub', 'mul'),
      (a, symmetry, name) => {
        const dense = right(Matrix[name](Z)(a, name === 'mul' ? a : Matrix.transpose(a)))
        const sparse = right(SparseMatrix.fromDense(Z)(dense))
        const text = MatrixMarket.formatSparse(Z, { symmetry })(sparse)
        expect(text.right).toBe(MatrixMarket.formatDense(Z, { symmetry, format: 'coordinate' })(dense).right)
        for (const written of [text.right ?? [], right(MatrixMarket.formatDense(Z)(dense))].flat())
          expect(right(MatrixMarket.parseSparse(Z)(written))).toEqual(sparse)
      },
    ),
  )
})

it('refuses or adds repeated entries, and stores no zero', () => {
  const text = file('2 2 4', '1 1 2', '2 2 0', '1 2 3', '1 1 -2')
  expect(left(MatrixMarket.parseSparse(F)(text))).toMatchObject({ _tag: 'InvalidFile', line: 6 })
  expect(SparseMatrix.toTriplets(right(MatrixMarket.parseSparse(F, { duplicates: 'sum' })(text)))).toEqual([
    [0, 1, 3],
  ])
})

it('does not believe a header', () => {
  expect(left(MatrixMarket.parseSparse(F)(file('2000000000 1 0')))).toMatchObject({
    _tag: 'LimitExceeded',
    line: 2,
  })
  expect(left(MatrixMarket.parseSparse(F)(file('9 9 99999999999', '1 1 1')))._tag).toBe('InvalidFile')
})

it.each(['parseDense', 'parseSparse'])('%s limits the total size of exact numbers', (name) => {
  const text = file('5000 1 5000', ...Array.from({ length: 5000 }, (_, i) => `${i + 1} 1 1e100000`))
  // The count is of the text, so this reader spares the test the big numbers.
  const R = { ...Rational.Field, fromDecimal: () => Rational.parse('1') }
  expect(left(MatrixMarket[name](R)(text))).toMatchObject({ _tag: 'LimitExceeded', line: 1003 })
})
