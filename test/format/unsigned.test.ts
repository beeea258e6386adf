import { Float64, Matrix, MatrixMarket } from 'lawful-algebra'
import { expect, it } from 'vitest'
import { left, right } from '../either'

const F = Float64.Field
const file = (entry, symmetry = 'general') =>
  `%%MatrixMarket matrix coordinate unsigned-integer ${symmetry}\n2 2 1\n2 1 ${entry}\n`

it.each(['-1', '-007', '-1e2'])('refuses %s among unsigned integers', (entry) => {
  for (const parse of [MatrixMarket.parseDense, MatrixMarket.parseSparse])
    expect(left(parse(F)(file(entry)))).toMatchObject({ _tag: 'ParseError', line: 3, text: entry })
})

it('refuses the negatives that skew symmetry implies', () => {
  expect(left(MatrixMarket.parseDense(F)(file('1', 'skew-symmetric')))._tag).toBe('InvalidFile')
})

it('reads unsigned integers', () => {
  expect(Matrix.toRows(right(MatrixMarket.parseDense(F)(file('+7'))))[1]).toEqual([7, 0])
})
