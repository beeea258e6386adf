import { Complex, Complex2x2, Moebius } from 'lawful-algebra'
import { expect } from 'vitest'
import { right } from '../either'

export const z = (re, im = 0) => Complex.make(re, im)

export const matrix = (...entries) =>
  Complex2x2.make(...entries.map((x) => (typeof x === 'number' ? z(x) : x)))

export const map = (...entries) => right(Moebius.fromMatrix(matrix(...entries)))

export const expectNear = (actual, expected, relative = 1e-15) =>
  expect(Math.hypot(actual.re - expected.re, actual.im - expected.im)).toBeLessThanOrEqual(
    relative * Complex.abs(expected),
  )
