import { Complex, Float64, Vector } from 'lawful-algebra'
import { expect, it } from 'vitest'
import { left, right } from '../either'

const F = Float64.Field
const C = Complex.getField(F)

it('adds, subtracts and scales', () => {
  expect(right(Vector.add(F)([1, 2], Vector.scale(F)(3)([1, 2])))).toEqual([4, 8])
  expect(right(Vector.sub(F)([1, 2], Vector.neg(F)([1, 1])))).toEqual([2, 3])
})

it('conjugates in the inner product, and not in the dot product', () => {
  const i = [Complex.make(0, 1)]
  expect([right(Vector.dot(C)(i, i)).re, right(Vector.inner(C)(i, i)).re]).toEqual([-1, 1])
})

it('takes cross products', () => {
  expect(right(Vector.cross(F)([2, 3, 4], [5, 6, 7]))).toEqual([-3, 6, -3])
})

it('refuses lengths that do not fit', () => {
  for (const f of [Vector.add, Vector.sub, Vector.dot, Vector.inner, Vector.cross]) {
    expect(left(f(F)([1, 2], [1, 2, 3]))._tag).toBe('ShapeMismatch')
  }
})

it.each([1, 2 ** 1000, 2 ** -1070])('measures lengths at the scale %d', (s) => {
  expect(Vector.norm(F)([3 * s, -4 * s])).toBe(5 * s)
  expect(Vector.norm(C)([Complex.make(2 * s, 3 * s), Complex.make(0, 6 * s)]).re).toBe(7 * s)
})

it('gives no vector and the zero vector the length zero', () => {
  expect([Vector.norm(F)([]), Vector.norm(F)([0, 0])]).toEqual([0, 0])
})
