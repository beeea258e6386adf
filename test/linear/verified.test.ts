import fc from 'fast-check'
import {
  Ball,
  BigFloat,
  Complex,
  Dual,
  Float64,
  Interval,
  Matrix,
  Quaternion,
  Rational,
} from 'lawful-algebra'
import { describe, expect, it } from 'vitest'
import { left, right } from '../either'
import { generic, hilbert, matrix, matrixOf, q, random, randomIntegers, rationals } from './matrices'

const Q = Rational.Field
const I = Interval.Field
const exactly = (x) => right(Rational.fromNumber(x))
const interval = (text) => right(Interval.parse(String(text)))
const thin = (x) => right(Interval.make(x, x))
const over = (F) => (x) => F.div(F.fromInteger(x.numerator), F.fromInteger(x.denominator))
const balls = (digits) => right(Ball.getField({ digits }))
const inInterval = (x, value) =>
  Q.compare(exactly(x.lower), value) <= 0 && Q.compare(value, exactly(x.upper)) <= 0
const inBall = (x, value) => Ball.contains(value)(x)
const digitsOf = (F, x) => (F.log2Abs(x) - F.log2Abs(F.sub(x, F.center(x)))) * Math.log10(2)
const ones = (F, n) => Array(n).fill(F.one)

it('encloses the ranges of a circuit with two resistors, and is at most 10% wider', () => {
  const a = Matrix.map(interval)(
    matrix([
      [1, 1, 0],
      [-1, 0, '100 ± 1'],
      [0, -1, '300 ± 3'],
    ]),
  )
  const x = right(Matrix.solve(I)(a, ['28 ± 0.01', 0, 0].map(interval)))
  const ranges = [
    ['92367/13400', '282901/39800'],
    ['831303/39800', '282901/13400'],
    ['2799/40400', '2801/39600'],
  ]
  ranges.forEach((ends, i) => {
    const [low, high] = ends.map(q)
    expect([inInterval(x[i], low), inInterval(x[i], high)]).toEqual([true, true])
    expect(x[i].upper - x[i].lower).toBeLessThan(1.1 * Rational.toNumber(Q.sub(high, low)))
  })
})

it('verifies a random 200×200 system to 10 digits', () => {
  const next = random(3)
  const a = right(Matrix.makeBy(200, 200, () => thin(next() - 0.5)))
  expect(Math.min(...right(Matrix.solve(I)(a, ones(I, 200))).map((x) => digitsOf(I, x)))).toBeGreaterThan(10)
})

describe.each([
  ['intervals', I, inInterval],
  ['generic intervals', generic(I), inInterval],
  ['balls', balls(30), inBall],
])('%s', (_, F, holds) => {
  it('hold the solution, the inverse and the determinant of every member', () => {
    const entry = fc.record({
      middle: fc.integer({ min: -99, max: 99 }),
      radius: fc.constantFrom(0, 0, 0.001, 0.5),
      side: fc.constantFrom(-1, 1),
    })
    const set = ({ middle, radius }) => F.fromBounds({ lower: middle - radius, upper: middle + radius }).value
    const member = ({ middle, radius, side }) => exactly(middle + side * radius)
    const system = fc
      .integer({ min: 1, max: 5 })
      .chain((n) => fc.tuple(matrixOf(entry, n), matrixOf(entry, n, 2)))
    const property = fc.property(system, (given) => {
      const [[a, b], [exactA, exactB]] = [set, member].map((f) => given.map(Matrix.map(f)))
      expect(holds(right(Matrix.determinant(F)(a)), right(Matrix.determinant(Q)(exactA)))).toBe(true)
      const x = Matrix.solveMatrix(F)(a, b)
      fc.pre(x._tag === 'Right')
      expect(
        Matrix.vectorize(right(Matrix.zipWith(holds)(x.right, right(Matrix.solveMatrix(Q)(exactA, exactB))))),
      ).not.toContain(false)
    })
    fc.assert(property, { numRuns: 60 })
  })

  it.each([2 ** -1060, 2 ** -530, 1, 2 ** 530, 2 ** 1000])(
    'hold the solution for a right side of size %d',
    (size) => {
      const a = rationals([
        [3, 1],
        [1, 7],
      ])
      const b = [exactly(size), exactly(-size)]
      const x = right(
        Matrix.solve(F)(
          Matrix.map(over(F))(a),
          [size, -size].map((v) => F.fromBounds({ lower: v, upper: v }).value),
        ),
      )
      expect(right(Matrix.solve(Q)(a, b)).map((value, i) => holds(x[i], value))).toEqual([true, true])
    },
  )

  it('stay narrow where plain elimination blows up', () => {
    const exact = Matrix.map(q)(randomIntegers(40, 40, 99))
    const a = Matrix.map((x) => F.add(over(F)(x), F.fromBounds({ lower: -1e-9, upper: 1e-9 }).value))(exact)
    const determinant = right(Matrix.determinant(F)(a))
    expect(holds(determinant, right(Matrix.determinant(Q)(exact)))).toBe(true)
    expect(digitsOf(F, determinant)).toBeGreaterThan(4)
    expect(Math.min(...right(Matrix.solve(F)(a, ones(F, 40))).map((x) => digitsOf(F, x)))).toBeGreaterThan(4)
  })

  it('say that they could not verify a range that holds a singular matrix', () => {
    const wide = F.fromBounds({ lower: 0.9, upper: 2 }).value
    for (const corner of [wide, F.one]) {
      const a = matrix([
        [F.one, F.one],
        [F.one, corner],
      ])
      expect(left(Matrix.solve(F)(a, [F.zero, F.zero]))._tag).toBe('NotVerified')
      expect(holds(right(Matrix.determinant(F)(a)), Q.zero)).toBe(true)
    }
  })

  it('solve complex and quaternion systems', () => {
    const entries = [
      [
        [1, 2],
        [3, -1],
      ],
      [
        [0, 1],
        [5, 2],
      ],
    ]
    const complex = (R) =>
      Matrix.solve(Complex.getField(R))(
        Matrix.map((parts) => Complex.make(...parts.map((x) => R.fromInteger(BigInt(x)))))(matrix(entries)),
        ones(Complex.getField(R), 2),
      )
    const quaternion = (R) =>
      Matrix.solve(Quaternion.getDivisionRing(R))(
        Matrix.map((parts) =>
          Quaternion.make(...[...parts, 1, parts[0]].map((x) => R.fromInteger(BigInt(x)))),
        )(matrix(entries)),
        ones(Quaternion.getDivisionRing(R), 2),
      )
    for (const solve of [complex, quaternion]) {
      const [found, exact] = [F, Q].map((R) => right(solve(R)).flatMap(Object.values))
      expect(found.map((x, i) => holds(x, exact[i]))).not.toContain(false)
    }
  })
})

it('names an unbounded entry', () => {
  const a = matrix([
    [I.one, right(Interval.make(0, Infinity))],
    [I.zero, I.one],
  ])
  expect(left(Matrix.solve(I)(a, ones(I, 2)))).toMatchObject({ _tag: 'NotFinite', index: [0, 1] })
})

it.each([
  [8, 400, 385],
  [25, 80, 35],
])('solves the Hilbert system of size %i in balls of %i digits, to %i', (n, digits, kept) => {
  const F = balls(digits)
  const x = right(Matrix.solve(F)(hilbert(F, n), ones(F, n)))
  expect(
    right(Matrix.solve(Q)(hilbert(Q, n), ones(Q, n))).map((value, i) => inBall(x[i], value)),
  ).not.toContain(false)
  expect(Math.min(...x.map((entry) => digitsOf(F, entry)))).toBeGreaterThan(kept)
})

it('solves in balls beyond the range of floats', () => {
  const F = balls(20)
  const a = rationals([
    ['1e500', 1],
    [1, '3e-499'],
  ])
  const x = right(Matrix.solve(F)(Matrix.map(over(F))(a), ones(F, 2)))
  expect(right(Matrix.solve(Q)(a, ones(Q, 2))).map((value, i) => inBall(x[i], value))).toEqual([true, true])
})

it('solves in decimals what floats cannot, and knows its own limit', () => {
  const solve = (digits) => {
    const F = right(BigFloat.getField({ digits }))
    return Matrix.solve(F)(hilbert(F, 14), ones(F, 14).fill(F.zero, 1))
  }
  expect(BigFloat.toNumber(right(solve(50))[0])).toBe(196)
  expect(left(solve(12))._tag).toBe('Singular')
})

describe.each([Float64.Field, Q])('dual numbers', (F) => {
  const D = Dual.getField(F)
  const number = (x) => (F === Q ? Rational.toNumber(x) : x)
  const at = (rows) =>
    matrix(
      rows.map((row) =>
        row.map(([x, dx = 0]) => ({
          value: F.fromInteger(BigInt(x)),
          derivative: F.fromInteger(BigInt(dx)),
        })),
      ),
    )

  it('differentiate a solve', () => {
    // The first unknown of [[t, 1], [1, 2]]·x = (1, 1) is 1/(2t − 1).
    const [x] = right(
      Matrix.solve(D)(
        at([
          [[0, 1], [1]],
          [[1], [2]],
        ]),
        ones(D, 2),
      ),
    )
    expect([x.value, x.derivative].map(number)).toEqual([-1, -2])
  })

  it('differentiate a determinant where it is zero, and refuse to solve there', () => {
    const a = at([
      [[1, 1], [2], [3]],
      [[4], [5], [6]],
      [[7], [8], [9]],
    ])
    const { value, derivative } = right(Matrix.determinant(D)(a))
    expect([number(value) + 0, number(derivative)]).toEqual([0, -3])
    expect(left(Matrix.solve(D)(a, ones(D, 3)))._tag).toBe('Singular')
    expect(left(Matrix.solve(D)(at([[[0, 1]]]), ones(D, 1)))._tag).toBe('Singular')
  })
})

it('falls back on elimination for a very wide entry', () => {
  const [x] = right(Matrix.solve(I)(matrix([[interval('[1, 1024]')]]), [I.one]))
  expect([x.lower, x.upper]).toEqual([1 / 1024, 1])
})

it.each([
  [I, inInterval],
  [balls(20), inBall],
])('divides complex sets with a part around zero, or of extreme size', (F, holds) => {
  const C = Complex.getField(F)
  const range = (lower, upper) => F.fromBounds({ lower, upper }).value
  expect(holds(C.tryInverse(Complex.make(range(-2, 2), F.one)).value.re, q('2/5'))).toBe(true)
  for (const size of [1e200, 1e-200]) {
    const z = Complex.make(range(size, size), F.zero)
    expect(digitsOf(F, C.div(z, z).re)).toBeGreaterThan(14)
  }
})
