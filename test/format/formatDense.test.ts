import fc from 'fast-check'
import { Complex, Float64, Integer, Matrix, MatrixMarket, Rational } from 'lawful-algebra'
import { describe, expect, it } from 'vitest'
import { left, right } from '../either'

const F = Float64.Field
const Q = Rational.Field
const write = (R, rows, options?) => MatrixMarket.formatDense(R, options)(right(Matrix.fromRows(rows)))
const file = (banner, ...lines) => [`%%MatrixMarket matrix ${banner}`, ...lines, ''].join('\n')
const square = [
  [1, 0],
  [1e21, 4],
]

it('writes an array column by column', () => {
  expect(right(write(F, square))).toBe(file('array real general', '2 2', '1', '1e+21', '0', '4'))
})

it('writes coordinates without the zeros, and integers without exponents', () => {
  expect(right(write(F, square, { format: 'coordinate', field: 'integer' }))).toBe(
    file('coordinate integer general', '2 2 3', '1 1 1', `2 1 ${10n ** 21n}`, '2 2 4'),
  )
})

it('chooses the field from the number type', () => {
  expect(right(write(Integer.EuclideanRing, [[-5n]]))).toBe(file('array integer general', '1 1', '-5'))
  expect(right(write(Complex.getField(F), [[{ re: 1, im: -2 }]]))).toBe(
    file('array complex general', '1 1', '1 -2'),
  )
})

it('writes the field that is asked for', () => {
  expect(right(write(F, [[0, 1]], { field: 'pattern' }))).toBe(
    file('coordinate pattern general', '1 2 1', '1 2'),
  )
  expect(right(write(F, [[3]], { field: 'complex' }))).toBe(file('array complex general', '1 1', '3 0'))
  expect(right(write(F, [[3]], { symmetry: 'hermitian' }))).toBe(file('array real symmetric', '1 1', '3'))
})

it('keeps every line of a comment a comment', () => {
  expect(right(write(F, [], { comment: 'a\r9 9\n' }))).toBe(
    file('array real general', '% a', '% 9 9', '%', '0 0'),
  )
})

it.each([
  [Q, [[Q.one, right(Rational.make(1n, 3n))]], {}, /\(0, 1\) has no exact decimal/],
  [F, [[NaN]], {}, /no exact decimal/],
  [{ ...F, toDecimal: undefined }, [[1]], {}, /no toDecimal/],
  [F, [[1.5]], { field: 'integer' }, /not an integer/],
  [F, [[2]], { field: 'pattern' }, /neither zero nor one/],
  [F, [[1]], { field: 'pattern', format: 'array' }, /coordinate format/],
  [F, square, { symmetry: 'symmetric' }, /\(0, 1\) keeps the matrix from being symmetric/],
  [F, [[1]], { symmetry: 'skew-symmetric' }, /skew-symmetric/],
  [F, [[1, 2]], { symmetry: 'symmetric' }, /1×2/],
  [Complex.getField(F), [[{ re: 1, im: 2 }]], { field: 'real' }, /not real/],
  [Complex.getField(F), [[{ re: 1, im: 2 }]], { symmetry: 'hermitian' }, /hermitian/],
])('refuses to lose anything (%#)', (R, rows, options, message) => {
  expect(left(write(R, rows, options))).toMatchObject({
    _tag: 'NotRepresentable',
    message: expect.stringMatching(message),
  })
})

const decimal = fc
  .tuple(fc.bigInt(), fc.nat(30))
  .map(([n, places]) => right(Rational.make(n, 10n ** BigInt(places))))

describe.each([
  ['floats', F, fc.double({ min: -1e300, max: 1e300, noNaN: true })],
  ['integers', Integer.EuclideanRing, fc.bigInt()],
  ['rationals', Q, decimal],
  ['complex rationals', Complex.getField(Q), fc.tuple(decimal, decimal).map(([re, im]) => ({ re, im }))],
])('a file of %s', (_, R, entry) => {
  const combine = {
    general: (x) => x,
    symmetric: R.add,
    'skew-symmetric': R.sub,
    hermitian: (x, y) => R.add(x, R.conjugate?.(y) ?? y),
  }
  const arrayOf = (item, n) => fc.array(item, { minLength: n, maxLength: n })
  const squares = fc.nat(4).chain((n) => arrayOf(arrayOf(fc.oneof(entry, fc.constant(R.zero)), n), n))

  it.each(Object.keys(combine))('reads back when %s', (symmetry) => {
    const readsBack = (seed, format) => {
      const rows = seed.map((row, i) => row.map((x, j) => combine[symmetry](x, seed[j][i])))
      const read = Matrix.toRows(
        right(MatrixMarket.parseDense(R)(right(write(R, rows, { format, symmetry })))),
      )
      return (
        read.length === rows.length && rows.every((row, i) => row.every((x, j) => R.equals(x, read[i][j])))
      )
    }
    fc.assert(fc.property(squares, fc.constantFrom('array', 'coordinate'), readsBack), { numRuns: 30 })
  })
})
