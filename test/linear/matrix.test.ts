import assert from 'node:assert'
import * as O from 'fp-ts/lib/Option.js'
import { Complex, Float64, Integer, Matrix, Quaternion, Rational, Semiring } from 'lawful-algebra'
import { describe, expect, it } from 'vitest'
import { left, right } from '../either'
import { matrix, randomIntegers, rationals, shown } from './matrices'

const F = Float64.Field
const a = matrix([
  [1, 2, 3],
  [4, 5, 6],
])
const square = matrix([
  [1, 2],
  [3, 4],
])
const rows = (either) => Matrix.toRows(right(either))

describe('construction', () => {
  it('builds one matrix in every way', () => {
    expect(
      right(
        Matrix.fromColumns([
          [1, 4],
          [2, 5],
          [3, 6],
        ]),
      ),
    ).toEqual(a)
    expect(right(Matrix.fromRowMajor(2, 3, Float64Array.of(1, 2, 3, 4, 5, 6)))).toEqual(a)
    expect(right(Matrix.makeBy(2, 3, (i, j) => 3 * i + j + 1))).toEqual(a)
    expect(
      right(
        Matrix.fromBlocks([
          [matrix([[1]]), matrix([[2, 3]])],
          [matrix([[4]]), matrix([[5, 6]])],
        ]),
      ),
    ).toEqual(a)
    expect(a).not.toEqual(
      matrix([
        [1, 2, 3],
        [4, 5, 7],
      ]),
    )
  })

  it('builds zeros, identities and diagonals', () => {
    expect(rows(Matrix.zeros(F)(1, 2))).toEqual([[0, 0]])
    expect(rows(Matrix.identity(F)(2))).toEqual([
      [1, 0],
      [0, 1],
    ])
    expect(rows(Matrix.fromDiagonal(F)([2, 3]))).toEqual([
      [2, 0],
      [0, 3],
    ])
  })

  it('names what is wrong with a shape', () => {
    expect(left(Matrix.fromRows([[1, 2], [3, 4], [5]]))).toMatchObject({
      _tag: 'Ragged',
      index: 2,
      expected: 2,
      actual: 1,
    })
    expect(left(Matrix.fromRows([1, 2])).message).toBe('Row 0 is not an array.')
    for (const size of [-1, 1.5, NaN, Infinity])
      expect(left(Matrix.identity(F)(size))._tag).toBe('InvalidShape')
    expect(left(Matrix.zeros(F)(1e9, 1e9))._tag).toBe('LimitExceeded')
    expect(left(Matrix.zeros(F)(1e12, 0))._tag).toBe('LimitExceeded')
    expect(left(Matrix.fromRowMajor(2, 2, [1]))._tag).toBe('ShapeMismatch')
    expect(left(Matrix.fromBlocks([[a], [square]]))._tag).toBe('ShapeMismatch')
    expect(left(Matrix.fromBlocks([[a, a], [a]]))._tag).toBe('Ragged')
    const tall = right(Matrix.zeros(F)(10_000, 1))
    expect(left(Matrix.mul(F)(tall, Matrix.transpose(tall)))._tag).toBe('LimitExceeded')
    expect(left(Matrix.kronecker(F)(tall, tall))._tag).toBe('LimitExceeded')
  })

  it.each([2, 20])('keeps no array of the caller and hands out none of its own, at size %i', (n) => {
    const input = Matrix.toRows(randomIntegers(n, n, 9))
    const m = matrix(input)
    input[0][0] = 100
    Matrix.toRows(m)[0][1] = 100
    Matrix.row(1)(m).value[0] = 100
    assert.deepStrictEqual(m, randomIntegers(n, n, 9))
  })

  it('survives structuredClone', () => {
    expect(Matrix.toRows(structuredClone(a))).toEqual([
      [1, 2, 3],
      [4, 5, 6],
    ])
  })

  it('holds a long run of floats that is followed by something else', () => {
    const mixed = right(Matrix.makeBy(10, 10, (i, j) => (i === 9 && j === 5 ? 'x' : i)))
    expect(Matrix.toRows(mixed)[9]).toEqual([9, 9, 9, 9, 9, 'x', 9, 9, 9, 9])
  })
})

describe('access', () => {
  it('reads entries, rows, columns and the diagonal', () => {
    expect([Matrix.get(1, 2)(a), Matrix.row(1)(a), Matrix.column(1)(a)]).toEqual(
      [6, [4, 5, 6], [2, 5]].map(O.some),
    )
    expect([Matrix.get(0, 3)(a), Matrix.get(0.5, 0)(a), Matrix.row(-1)(a), Matrix.column(3)(a)]).toEqual(
      Array(4).fill(O.none),
    )
    expect(Matrix.diagonal(a)).toEqual([1, 5])
    expect(Matrix.vectorize(a)).toEqual([1, 4, 2, 5, 3, 6])
    expect([a, square].map(Matrix.isSquare)).toEqual([false, true])
  })

  it('updates persistently', () => {
    expect(rows(Matrix.set(0, 1, 9)(a))).toEqual([
      [1, 9, 3],
      [4, 5, 6],
    ])
    expect(rows(Matrix.setBlock(0, 1, square)(a))).toEqual([
      [1, 1, 2],
      [4, 3, 4],
    ])
    expect(Matrix.toRows(a)).toEqual([
      [1, 2, 3],
      [4, 5, 6],
    ])
    expect(left(Matrix.set(2, 0, 9)(a))).toMatchObject({ _tag: 'IndexOutOfRange', index: 2, size: 2 })
    expect(left(Matrix.setBlock(0, 2, square)(a))._tag).toBe('IndexOutOfRange')
  })

  it('takes sub-matrices', () => {
    expect(rows(Matrix.select([1, 1], [2, 0])(a))).toEqual([
      [6, 4],
      [6, 4],
    ])
    expect(right(Matrix.slice([2, 2], [0, 3])(a))).toMatchObject({ rows: 0, columns: 3 })
    expect(left(Matrix.slice([1, 0], [0, 3])(a))._tag).toBe('IndexOutOfRange')
    expect(left(Matrix.select([0], [3])(a))._tag).toBe('IndexOutOfRange')
  })
})

describe('arithmetic', () => {
  it('works entry by entry', () => {
    expect(rows(Matrix.add(F)(a, a))).toEqual([
      [2, 4, 6],
      [8, 10, 12],
    ])
    expect(right(Matrix.sub(F)(a, Matrix.scale(F)(2)(a)))).toEqual(Matrix.neg(F)(a))
    expect(rows(Matrix.zipWith(F.mul)(square, square))).toEqual([
      [1, 4],
      [9, 16],
    ])
    expect(left(Matrix.add(F)(a, square))).toMatchObject({
      _tag: 'ShapeMismatch',
      left: { rows: 2, columns: 3 },
      right: { rows: 2, columns: 2 },
    })
  })

  it('multiplies', () => {
    expect(rows(Matrix.mul(F)(square, a))).toEqual([
      [9, 12, 15],
      [19, 26, 33],
    ])
    expect(right(Matrix.mulVector(F)(a, [1, 0, -1]))).toEqual([-2, -2])
    expect(rows(Matrix.kronecker(F)(matrix([[1, 10]]), square))).toEqual([
      [1, 2, 10, 20],
      [3, 4, 30, 40],
    ])
    expect(left(Matrix.mul(F)(a, a))._tag).toBe('ShapeMismatch')
    expect(left(Matrix.mulVector(F)(a, [1]))._tag).toBe('ShapeMismatch')
  })

  it('scales on either side', () => {
    const H = Quaternion.getDivisionRing(Rational.Field)
    const { zero, one } = Rational.Field
    const [i, j, k] = [
      [zero, one, zero, zero],
      [zero, zero, one, zero],
      [zero, zero, zero, one],
    ].map((parts) => Quaternion.make(...parts))
    expect(Matrix.scale(H)(i)(matrix([[j]]))).toEqual(matrix([[k]]))
    expect(Matrix.scaleRight(H)(i)(matrix([[j]]))).toEqual(matrix([[H.neg(k)]]))
  })

  it('transposes and traces', () => {
    expect(Matrix.toRows(Matrix.transpose(a))).toEqual([
      [1, 4],
      [2, 5],
      [3, 6],
    ])
    const z = matrix([[Complex.make(1, 2), Complex.make(3, 4)]])
    expect(Matrix.conjugateTranspose(Complex.getField(F))(z)).toEqual(
      matrix([[Complex.make(1, -2)], [Complex.make(3, -4)]]),
    )
    expect(right(Matrix.trace(F)(square))).toBe(5)
    expect(left(Matrix.trace(F)(a))._tag).toBe('NotSquare')
  })

  it('raises to powers and divides', () => {
    const Q = Rational.Field
    const m = rationals([
      [1, 2],
      [3, 4],
    ])
    expect(shown(right(Matrix.pow(Q)(-2)(m)))).toEqual([
      ['11/2', '-5/2'],
      ['-15/4', '7/4'],
    ])
    expect(
      rows(
        Matrix.pow(F)(0)(
          matrix([
            [0, 0],
            [0, 0],
          ]),
        ),
      ),
    ).toEqual([
      [1, 0],
      [0, 1],
    ])
    expect(
      rows(
        Matrix.pow(Integer.EuclideanRing)(100)(
          matrix([
            [1n, 1n],
            [1n, 0n],
          ]),
        ),
      )[0][1],
    ).toBe(354224848179261915075n)
    expect(shown(right(Matrix.div(Q)(rationals([[1, 0]]), m)))).toEqual([['-2', '1']])
    expect(left(Matrix.pow(F)(0.5)(square))._tag).toBe('NotAnInteger')
    expect(left(Matrix.pow(F)(2)(a))._tag).toBe('NotSquare')
    expect(left(Matrix.pow(Integer.EuclideanRing)(-1)(matrix([[2n]])))._tag).toBe('OutOfDomain')
  })

  it('finds shortest paths over a semiring', () => {
    const MinPlus = Semiring.make({
      zero: Infinity,
      one: 0,
      add: Math.min,
      mul: (x, y) => x + y,
      equals: Object.is,
    })
    const roads = matrix([
      [0, 1, 9],
      [Infinity, 0, 2],
      [Infinity, Infinity, 0],
    ])
    expect(rows(Matrix.pow(MinPlus)(2)(roads))[0]).toEqual([0, 1, 3])
  })

  it.each([F, Rational.Field])('handles empty shapes', (R) => {
    const zeros = (m, n) => right(Matrix.zeros(R)(m, n))
    expect(right(Matrix.mul(R)(zeros(9, 0), zeros(0, 9)))).toEqual(zeros(9, 9))
    expect(right(Matrix.mul(R)(zeros(0, 9), zeros(9, 0)))).toEqual(zeros(0, 0))
    expect(right(Matrix.determinant(R)(zeros(0, 0)))).toEqual(R.one)
    expect(right(Matrix.inverse(R)(zeros(0, 0)))).toEqual(zeros(0, 0))
    expect(right(Matrix.adjugate(R)(zeros(0, 0)))).toEqual(zeros(0, 0))
    expect(right(Matrix.solve(R)(zeros(0, 0), []))).toEqual([])
    expect(right(Matrix.solveMatrix(R)(right(Matrix.identity(R)(9)), zeros(9, 0)))).toEqual(zeros(9, 0))
  })

  it('throws where a dictionary gets an operand of the wrong size', () => {
    expect(() => Matrix.getRing(F)(3).mul(square, square)).toThrow(RangeError)
    expect(() => Matrix.getModule(F)(3, 3).add(square, square)).toThrow(RangeError)
    expect(() => Matrix.getRing(F)(3).neg(square)).toThrow(RangeError)
    expect(() => Matrix.getRing(F)(-1)).toThrow(RangeError)
  })
})

describe('comparing and printing', () => {
  it('tells shapes apart', () => {
    expect(Matrix.getEq(F).equals(matrix([[1, 2]]), matrix([[1], [2]]))).toBe(false)
  })

  it('compares within a tolerance', () => {
    const close = (tolerance, x, y) => Matrix.isClose(F)(tolerance)(matrix([[x]]), matrix([[y]]))
    expect([
      close({ relative: 1e-3 }, 1000, 1000.5),
      close({ absolute: 1e-3 }, 0, 1e-4),
      close({}, 0, 0),
    ]).toEqual([true, true, true])
    expect([
      close({ absolute: 1e-3 }, 1000, 1000.5),
      close({ relative: 0.5 }, 0, 1e-300),
      close({ absolute: 1 }, NaN, NaN),
      close({ relative: 1 }, 1, Infinity),
    ]).toEqual([false, false, false, false])
  })

  it('prints', () => {
    const m = rationals([
      ['1/2', -3],
      [10, '22/7'],
    ])
    expect(Matrix.getShow(Rational.Show).show(m)).toBe('[[1/2, -3], [10, 22/7]]')
    expect(Matrix.format(Rational.Show)(m)).toBe('[ 1/2    -3 ]\n[  10  22/7 ]')
  })
})
