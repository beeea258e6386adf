import fc from 'fast-check'
import { BigFloat, Complex, Float64, Matrix, Rational } from 'lawful-algebra'
import { expect, test } from 'vitest'
import { left, right } from '../either'
import { generic, matrix, matrixOf, randomIntegers, rationals } from './matrices'

const F = Float64.Field
const C = Complex.getField(F)
const z = (re, im = 0) => Complex.make(re, im)
const spectrum = (rows, R = F) => right(Matrix.eigenvalues(R)(matrix(rows)))
const square = (n, entry) => Matrix.toRows(right(Matrix.makeBy(n, n, entry)))
const distance = (x, y) => Math.hypot(x.re - y.re, x.im - y.im)
const expectNear = (values, expected, tolerance) => {
  expect(values).toHaveLength(expected.length)
  for (const x of expected) expect(Math.min(...values.map((y) => distance(x, y)))).toBeLessThan(tolerance)
}
const circle = (n, radius = 1) =>
  Array.from({ length: n }, (_, k) =>
    Complex.make(radius * Math.cos((2 * Math.PI * k) / n), radius * Math.sin((2 * Math.PI * k) / n)),
  )

test.each([1, 1e300, 1e-300])('a population model at scale %d', (scale) => {
  const rows = [
    [0.2, 0, 0, 100],
    [0.08, 0.47, 0, 0],
    [0, 0.06, 0.58, 0],
    [0, 0, 0.1, 0.73],
  ]
  const values = spectrum(rows.map((row) => row.map((x) => x * scale))).map((x) =>
    z(x.re / scale, x.im / scale),
  )
  const expected = [
    z(-0.0188993524318975),
    z(0.499541751821471, -0.429460615561924),
    z(0.499541751821471, 0.429460615561924),
    z(0.999815848788955),
  ]
  expected.forEach((x, i) => expect(distance(values[i], x)).toBeLessThan(1e-14))
  expect([values[0].im, values[3].im]).toEqual([0, 0])
})

test('entries of very different sizes', () => {
  expectNear(
    spectrum([
      [1, 1e300],
      [1e-300, 1],
    ]),
    [z(0), z(2)],
    1e-14,
  )
  expect(
    spectrum([
      [1e300, 0],
      [5, 1e-300],
    ]),
  ).toEqual([z(1e-300), z(1e300)])
  expectNear(
    spectrum(square(20, (i, j) => (j === i + 1 ? 1 : i - j === 19 ? 1e-300 : 0))),
    circle(20, 1e-15),
    1e-27,
  )
})

test('nilpotent, cyclic and companion matrices', () => {
  expect(spectrum(square(6, (i, j) => +(i === j + 1)))).toEqual(Array(6).fill(z(0)))
  expectNear(
    spectrum([
      [5, -3, 2],
      [15, -9, 6],
      [10, -6, 4],
    ]),
    Array(3).fill(z(0)),
    1e-6,
  )
  for (let n = 1; n <= 16; n++) {
    const rows = square(n, (i, j) => +(j === (i + 1) % n))
    expectNear(spectrum(rows), circle(n), 1e-13)
    expectNear(
      spectrum(
        rows.map((row) => row.map((x) => z(x))),
        C,
      ),
      circle(n),
      1e-13,
    )
  }
  const companion = square(5, (i, j) => (i === 0 ? [15, -85, 225, -274, 120][j] : +(i === j + 1)))
  expectNear(
    spectrum(companion),
    [1, 2, 3, 4, 5].map((x) => z(x)),
    1e-11,
  )
})

// The power sums up to n determine the eigenvalues.
const expectPowerSums = (a, values) => {
  for (let k = 1, powers = values; k <= a.rows; k++, powers = powers.map((x, i) => C.mul(x, values[i]))) {
    const trace = Matrix.diagonal(right(Matrix.pow(C)(k)(a))).reduce(C.add)
    expect(distance(powers.reduce(C.add), trace)).toBeLessThan(1e-13 * (2 * a.rows) ** k)
  }
}
const small = fc.integer({ min: -1, max: 1 })
const squares = (entry) => fc.integer({ min: 1, max: 7 }).chain((n) => matrixOf(entry, n))

test('real spectra match the traces of powers and are their own conjugates', () => {
  const holds = (a) => {
    const values = right(Matrix.eigenvalues(F)(a))
    expectPowerSums(Matrix.map((x) => z(x))(a), values)
    for (const x of values) expect(values).toContainEqual(z(x.re, 0 - x.im))
  }
  fc.assert(fc.property(squares(small), holds))
})

test('complex spectra match the traces of powers', () => {
  const entry = fc.tuple(small, small).map(([re, im]) => z(re, im))
  fc.assert(fc.property(squares(entry), (a) => expectPowerSums(a, right(Matrix.eigenvalues(C)(a)))))
})

test('the float loops agree with the generic ones', () => {
  const rows = Matrix.toRows(randomIntegers(30, 30, 9))
  expectNear(spectrum(rows), spectrum(rows, generic(F)), 1e-11)
})

test('decimals give the cube root of two to their precision', () => {
  const D = right(BigFloat.getField({ digits: 50 }))
  const values = spectrum(
    [
      [0n, 0n, 2n],
      [1n, 0n, 0n],
      [0n, 1n, 0n],
    ].map((row) => row.map((x) => D.fromInteger(x))),
    D,
  )
  expect(BigFloat.Show.show(values[2].re)).toMatch(/^1\.259921049894873164767210607278228350570251464/)
  expect(D.equals(values[0].im, D.neg(values[1].im))).toBe(true)
})

test('edge cases and errors', () => {
  const error = (rows) => left(Matrix.eigenvalues(F)(matrix(rows)))
  expect(spectrum([])).toEqual([])
  expect(error([[1, 2]])._tag).toBe('NotSquare')
  expect(
    error([
      [1, 2],
      [NaN, 4],
    ]),
  ).toMatchObject({ _tag: 'NotFinite', index: [1, 0] })
  expect(error(square(2, () => 1e308))._tag).toBe('NotRepresentable')
  expect(left(Matrix.eigenvalues(Rational.Field)(rationals([[1]])))._tag).toBe('OutOfDomain')
})
