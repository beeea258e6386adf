import fc from 'fast-check'
import { Integer, Matrix } from 'lawful-algebra'
import { describe, expect, it } from 'vitest'
import { left, right } from '../either'
import { matrix, matrixOf, randomIntegers } from './matrices'

const Z = Integer.EuclideanRing
const mul = (...factors) => factors.reduce((a, b) => right(Matrix.mul(Z)(a, b)))
const isUnimodular = (u) => right(Matrix.determinant(Z)(u)) ** 2n === 1n
const entry = fc.constantFrom(0n, 0n, 1n, -1n, 2n, -3n, 4n, 6n, -10n)
const anyMatrix = fc.tuple(fc.nat(7), fc.nat(7), fc.nat(7)).chain(([m, r, n]) =>
  fc.oneof(
    matrixOf(entry, m, n),
    fc.tuple(matrixOf(entry, m, r), matrixOf(entry, r, n)).map((pair) => mul(...pair)),
  ),
)

describe('Hermite and Smith forms', () => {
  it('meet PARI/GP', () => {
    const a = Matrix.map(BigInt)(
      matrix([
        [2, 4, 4, 7],
        [-6, 6, 12, 3],
        [10, -4, -16, 5],
      ]),
    )
    expect(Matrix.toRows(right(Matrix.hermiteForm(a)).form).map((row) => row.map(Number))).toEqual([
      [2, 4, 4, 7],
      [0, 6, 0, 12],
      [0, 0, 12, -6],
    ])
    expect(Matrix.invariantFactors(a).map(Number)).toEqual([1, 6, 12])
  })

  it('give a reduced echelon form by a unimodular transform', () =>
    fc.assert(
      fc.property(anyMatrix, (a) => {
        const { form, transform } = right(Matrix.hermiteForm(a))
        expect(mul(transform, a)).toEqual(form)
        expect(isUnimodular(transform)).toBe(true)
        const rows = Matrix.toRows(form)
        const pivots = rows.map((row) => row.findIndex((x) => x !== 0n))
        pivots.forEach((j, i) => {
          if (j < 0) return
          expect(rows[i][j] > 0n && pivots.slice(0, i).every((k) => k >= 0 && k < j)).toBe(true)
          expect(rows.slice(0, i).every((row) => row[j] >= 0n && row[j] < rows[i][j])).toBe(true)
        })
      }),
    ))

  it('give a chain of divisors by unimodular transforms', () =>
    fc.assert(
      fc.property(anyMatrix, (a) => {
        const smith = right(Matrix.smithForm(a))
        const factors = Matrix.invariantFactors(a)
        expect(mul(smith.left, a, smith.right)).toEqual(smith.form)
        expect([smith.left, smith.right].every(isUnimodular)).toBe(true)
        expect(smith.form).toEqual(Matrix.mapWithIndex((i, j) => (i === j ? (factors[i] ?? 0n) : 0n))(a))
        expect(factors.every((d, i) => d > 0n && d % (factors[i - 1] ?? 1n) === 0n)).toBe(true)
      }),
    ))

  it('keep the transforms of a 50×50 matrix about as long as its determinant', () => {
    const a = Matrix.map(BigInt)(randomIntegers(50, 50, 100))
    const smith = right(Matrix.smithForm(a))
    const bound = right(Matrix.determinant(Z)(a)) ** 2n
    expect(Matrix.diagonal(smith.form).reduce((x, y) => x * y) ** 2n).toBe(bound)
    expect([smith.left, smith.right].flatMap(Matrix.vectorize).every((x) => -bound < x && x < bound)).toBe(
      true,
    )
  })

  it('find the torsion of a long odd cycle', () => {
    const cycle = right(Matrix.makeBy(301, 301, (i, j) => (j === i || j === (i + 1) % 301 ? 1n : 0n)))
    expect(Matrix.invariantFactors(cycle)).toEqual([...Array(300).fill(1n), 2n])
  })

  it('refuse a transform past the size limit', () => {
    const tall = right(Matrix.zeros(Z)(10000, 1))
    expect([Matrix.hermiteForm(tall), Matrix.smithForm(tall)].map((x) => left(x)._tag)).toEqual([
      'LimitExceeded',
      'LimitExceeded',
    ])
  })
})
