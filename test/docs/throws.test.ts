import { BigFloat, Matrix, Polynomial, Vector } from 'lawful-algebra'
import { expect, it } from 'vitest'
import { left, right } from '../either'

const D = right(BigFloat.getField({ digits: 10 }))
const huge = right(BigFloat.parse('1e900000000000000'))

it('reports an exponent out of range as the page of guarantees says', () => {
  const a = right(Matrix.fromRows([[huge]]))
  expect(left(Matrix.mul(D)(a, a))._tag).toBe('NotRepresentable')
  expect(left(Vector.dot(D)([huge], [huge]))._tag).toBe('NotRepresentable')
  expect(() => Matrix.scale(D)(huge)(a)).toThrow(RangeError)
  expect(left(Polynomial.pow(D)(2)(Polynomial.fromCoefficients(D)([huge])))._tag).toBe('NotRepresentable')
})
