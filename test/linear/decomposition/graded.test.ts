import { Float64, Matrix, Rational } from 'lawful-algebra'
import { describe, expect, it } from 'vitest'
import { right } from '../../either'

const F = Float64.Field
const matrix = (rows) => right(Matrix.fromRows(rows))

// Each equation must hold to the rounding of its own terms.
const expectSolves = (rows, x, b) =>
  rows.forEach((row, i) => {
    const terms = [...row.map((entry, j) => entry * x[j]), -b[i]]
    const size = terms.reduce((sum, term) => sum + Math.abs(term), 0)
    expect(Math.abs(terms.reduce((sum, term) => sum + term))).toBeLessThanOrEqual(1e-13 * size)
  })

describe('a graded matrix with zeros', () => {
  const rows = [
    [0, -0.5, -16, -2],
    [2 ** 60, -1.375, -40, -0.75],
  ]

  it('has its equations met by least squares', () => {
    expectSolves(rows, right(Matrix.leastSquares(F)(matrix(rows), [4, 1])), [4, 1])
  })

  it('keeps the small unknown of a diagonal system', () => {
    const diagonal = [
      [-(2 ** -24), 0],
      [0, -3 * 2 ** 44],
    ]
    const b = [-24576, 16384]
    expectSolves(diagonal, right(Matrix.generalSolution(F)(matrix(diagonal), b)).solution, b)
  })

  it('keeps unknowns from both ends of the range', () => {
    const diagonal = [
      [1e300, 0],
      [0, 1e-300],
    ]
    expectSolves(diagonal, right(Matrix.leastSquares(F)(matrix(diagonal), [1, 1])), [1, 1])
  })

  it('has the pseudo-inverse of the exact matrix at a lower rank', () => {
    const integers = [
      [2, 4, 2],
      [-1, 1, -4],
      [4, 8, 4],
      [0, 6, -6],
      [-2, -7, 1],
    ]
    const a = matrix(integers.map((row) => row.map((x, j) => x * 2 ** [19, -39, -50][j])))
    const exact = Matrix.pseudoInverse(Rational.Field)(Matrix.map((x) => right(Rational.fromNumber(x)))(a))
    const expected = Matrix.vectorize(right(exact)).map(Rational.toNumber)
    const size = Math.max(...expected.map(Math.abs))
    Matrix.vectorize(right(Matrix.pseudoInverse(F)(a))).forEach((x, i) =>
      expect(Math.abs(x - expected[i])).toBeLessThan(1e-12 * size),
    )
  })

  it('has its equations met beside a zero row', () => {
    expectSolves(rows, right(Matrix.leastSquares(F)(matrix([...rows, [0, 0, 0, 0]]), [4, 1, 7])), [4, 1])
  })

  it('keeps a small equation beside large dependent ones', () => {
    const dependent = [
      [2 ** 70, 2 ** 71],
      [3 * 2 ** 70, 3 * 2 ** 71],
      [1, 1],
    ]
    const b = [5 * 2 ** 70, 15 * 2 ** 70, 3]
    expectSolves(dependent, right(Matrix.generalSolution(F)(matrix(dependent), b)).solution, b)
  })

  it('has accurate null vectors where a column lies in small rows only', () => {
    const e = 2 ** -50
    const graded = [
      [0, 1, 1, 1],
      [3 * e, 5 * e, 12 * e, 6 * e],
      [6 * e, -14 * e, 0, -12 * e],
    ]
    const basis = right(Matrix.nullSpace(F)(matrix(graded)))
    expect(basis).toHaveLength(2)
    basis.forEach((v) => expectSolves(graded, v, [0, 0, 0]))
  })
})
