import fc from 'fast-check'
import {
  Complex,
  Field,
  Float64,
  Integer,
  Matrix,
  Modular,
  Quaternion,
  Rational,
  Ring,
  Semiring,
  Vector,
  VectorSpace,
} from 'lawful-algebra'
import * as Laws from 'lawful-algebra/laws'
import { describe, expect, it } from 'vitest'
import { right } from '../either'
import { failures } from './outcome'

const { complex, float64, integer, matrix, modular, quaternion, rational, vector } = Laws.Arbitrary
const [F, Q, Z] = [Float64.Field, Rational.Field, Integer.EuclideanRing]
const small = fc.tuple(fc.bigInt(-9n, 9n), fc.bigInt(1n, 9n)).map(([n, d]) => right(Rational.make(n, d)))

const floats = (round) =>
  Field.make({
    zero: 0,
    one: 1,
    add: (a, b) => round(a + b),
    sub: (a, b) => round(a - b),
    mul: (a, b) => round(a * b),
    div: (a, b) => round(a / b),
    equals: (a, b) => a === b,
  })

// Rationals rounded to 3400 bits: errors far below the smallest float.
const log2 = Q.log2Abs
const round = (x) => {
  if (x.numerator === 0n) return x
  const shift = BigInt(3401 - Math.floor(log2(x)))
  const unit = right(shift < 0n ? Rational.make(2n ** -shift, 1n) : Rational.make(1n, 2n ** shift))
  return Q.mul(Q.fromInteger(Rational.round(Q.div(x, unit))), unit)
}
const long = Field.make({
  ...Object.fromEntries(['add', 'sub', 'mul', 'div'].map((name) => [name, (a, b) => round(Q[name](a, b))])),
  zero: Q.zero,
  one: Q.one,
  equals: Q.equals,
  fromInteger: Q.fromInteger,
  precision: 3400,
  log2Abs: log2,
})

describe('every dictionary obeys its laws', () => {
  it.each([
    ['Float64', F, float64],
    ['Float64, with NaN and infinity', F, fc.double()],
    ['Integer', Z, integer],
    ['Rational', Q, rational],
    ['modulo 2', right(Modular.getField(2n)), modular(2n)],
    ['modulo 2⁶¹ − 1', right(Modular.getField(2n ** 61n - 1n)), modular(2n ** 61n - 1n)],
    ['modulo 360', right(Modular.getRing(360n)), modular(360n)],
    ['complex floats', Complex.getField(F), complex(float64)],
    ['complex floats, with NaN and infinity', Complex.getField(F), complex(fc.double())],
    ['complex rationals', Complex.getField(Q), complex(small)],
    ['float quaternions', Quaternion.getDivisionRing(F), quaternion(float64)],
    ['rational quaternions', Quaternion.getDivisionRing(Q), quaternion(small)],
    ['2×2 floats', Matrix.getRing(F)(2), matrix(2, 2)(float64)],
    ['2×2 rationals', Matrix.getRing(Q)(2), matrix(2, 2)(small)],
    ["a user's doubles", floats((x) => x), fc.double()],
    ["a user's singles", floats(Math.fround), fc.float()],
  ])('%s', (_, R, arbitrary) => {
    expect(failures(Laws.all(R, arbitrary), { runs: 20 })).toEqual([])
  })

  it('numbers of a thousand digits, to their last bits', () => {
    const arbitrary = small.map(round)
    expect(failures(Laws.field(long, arbitrary), { runs: 2 })).toEqual([])
    expect(failures(Laws.rounding({ ...long, precision: 3410 }, arbitrary), { runs: 20 })).not.toEqual([])
  })

  it('a semiring, a monoid and a group', () => {
    const MinPlus = Semiring.make({
      zero: Infinity,
      one: 0,
      add: Math.min,
      mul: (a, b) => a + b,
      equals: Object.is,
    })
    const parents = [
      Laws.semiring(MinPlus, fc.nat()),
      Laws.monoid(Semiring.getMultiplicativeMonoid(Z), Z, integer),
      Laws.group(Ring.getAdditiveGroup(Z), Z, integer),
    ]
    expect(failures({ name: 'Three', laws: [], parents }, { runs: 20 })).toEqual([])
  })

  it('vector spaces', () => {
    const Plane = VectorSpace.make({
      scalars: F,
      zero: { x: 0, y: 0 },
      add: (u, v) => ({ x: u.x + v.x, y: u.y + v.y }),
      scale: (k, v) => ({ x: k * v.x, y: k * v.y }),
      equals: (u, v) => u.x === v.x && u.y === v.y,
    })
    const points = fc.record({ x: float64, y: float64 })
    const parents = [
      Laws.vectorSpace(Plane, { vectors: points, scalars: float64, coordinates: ({ x, y }) => [x, y] }),
      Laws.vectorSpace(Matrix.getVectorSpace(Q)(1, 2), { vectors: matrix(1, 2)(small), scalars: small }),
      Laws.innerProductSpace(Vector.getInnerProductSpace(F)(2), {
        vectors: vector(2)(fc.double()),
        scalars: float64,
      }),
    ]
    expect(failures({ name: 'Spaces', laws: [], parents }, { runs: 10 })).toEqual([])
  })
})

describe('vectors and matrices work', () => {
  it.each([
    ['Float64', F, float64, [0, 1, 3]],
    ['Integer', Z, integer, [0, 3]],
    ['Rational', Q, small, [0, 3]],
    ['modulo 7', right(Modular.getField(7n)), modular(7n), [3]],
    ['modulo 12', right(Modular.getRing(12n)), modular(12n), [3]],
    ['complex floats', Complex.getField(F), complex(float64), [2]],
    ['rational quaternions', Quaternion.getDivisionRing(Q), quaternion(small), [2]],
    ['2×2 integers', Matrix.getRing(Z)(2), matrix(2, 2)(fc.bigInt(-9n, 9n)), [2]],
    ["a user's singles", floats(Math.fround), fc.float(), [2]],
  ])('over %s', (_, R, arbitrary, sizes) => {
    expect(failures({ ...Laws.recursive(R, arbitrary, { sizes }), parents: [] }, { runs: 4 })).toEqual([])
  })

  it('as far as the dictionary allows', () => {
    const classes = (R) => Laws.list(Laws.recursive(R, fc.nat())).map((law) => law.name.split(':')[0])
    expect(classes(Q)).toEqual(
      expect.arrayContaining(['Field', '0×0 matrices / Determinant', '3×3 matrices / Solve']),
    )
    expect(classes(Z)).not.toContain('3×3 matrices / Solve')
    expect(classes(Quaternion.getDivisionRing(Q))).not.toContain('3×3 matrices / Determinant')
    expect(() => Laws.recursive(Q, rational, { sizes: [50] })).toThrow(RangeError)
  })
})

describe('arbitraries', () => {
  it.each([
    ['float64', float64, [0, -0, Number.MIN_VALUE, -Number.MAX_VALUE, 1 + 2 ** -52]],
    ['integer', integer, [0n, -1n, 2n ** 53n + 1n, -(2n ** 63n)]],
    ['rational', rational.map(Rational.toNumber), [0, 1, -0.5, Infinity]],
    ['modular', modular(2n ** 89n - 1n), [0n, 1n, 2n ** 89n - 2n]],
  ])('%s reaches its edge values', (_, arbitrary, edges) => {
    const drawn = fc.sample(arbitrary, 1500)
    expect(edges.filter((edge) => !drawn.some((value) => Object.is(value, edge)))).toEqual([])
  })
})
