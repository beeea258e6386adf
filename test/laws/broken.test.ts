import fc from 'fast-check'
import * as E from 'fp-ts/lib/Either.js'
import * as O from 'fp-ts/lib/Option.js'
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
  Vector,
} from 'lawful-algebra'
import * as Laws from 'lawful-algebra/laws'
import { describe, expect, it } from 'vitest'
import { right } from '../either'
import { outcome } from './outcome'

const { complex, float64, integer, matrix, modular, quaternion, vector } = Laws.Arbitrary
const [F, Q, Z] = [Float64.Field, Rational.Field, Integer.EuclideanRing]
const [C, H, Z12] = [Complex.getField(F), Quaternion.getDivisionRing(Q), right(Modular.getRing(12n))]
const small = fc.bigInt(-9n, 9n)
const wholes = small.map(Q.fromInteger)
const digit = fc.nat(6)

const integers = (change) => Laws.all({ ...Z, ...change }, integer)
const rationals = (change) => Laws.all({ ...Q, ...change }, wholes)
const floats = (change, arbitrary = float64) => Laws.all({ ...F, ...change }, arbitrary)
const complexes = (change) => Laws.all({ ...C, ...change }, complex(fc.integer({ min: -9, max: 9 })))
const quaternions = (change) => Laws.all({ ...H, ...change }, quaternion(wholes))
const residues = (change) => Laws.all({ ...Z12, ...change }, modular(12n))
const space = (change) =>
  Laws.innerProductSpace(
    { ...Vector.getInnerProductSpace(F)(2), ...change },
    { vectors: vector(2)(float64), scalars: float64 },
  )
const sums = (change) => Laws.group({ ...Ring.getAdditiveGroup(Z), ...change }, Z, small)
const order = (compare) => Laws.ord({ equals: (a, b) => a === b, compare }, fc.nat(2))

// Arithmetic modulo 7 with a wrong division, which makes the dictionary look as if it rounds.
const sevens = (whole) =>
  Field.make({
    zero: 0,
    one: 1,
    add: (a, b) => whole(a + b) % 7,
    sub: (a, b) => whole(a - b + 7) % 7,
    mul: (a, b) => whole(a * b) % 7,
    div: (a, b) => Math.floor(a / b),
    equals: (a, b) => a === b,
  })

// Boxed integers, one of whose operations stores its result in its left operand.
const boxes = (mutating) => {
  const lift = (name) => (a, b) =>
    Object.assign(name === mutating && a.drawn ? a : {}, { n: Z[name](a.n, b.n) })
  const [add, sub, mul] = ['add', 'sub', 'mul'].map(lift)
  const R = Ring.make({ zero: { n: 0n }, one: { n: 1n }, add, sub, mul, equals: (a, b) => a.n === b.n })
  return Laws.recursive(
    R,
    small.map((n) => ({ n, drawn: true })),
    { sizes: [2] },
  )
}

const biased = 1 + 1e-12

// prettier-ignore
const table = [
  ['less-than as equality', 'Eq: equals is reflexive', Laws.eq({ equals: (a, b) => a < b }, digit)],
  ['at-most as equality', 'Eq: equals is symmetric', Laws.eq({ equals: (a, b) => a <= b }, digit)],
  ['equality within a tolerance', 'Eq: equals is transitive', Laws.eq({ equals: (a, b) => Math.abs(a - b) <= 1 }, digit)],
  ['a difference as an ordering', 'Ord: compare gives -1, 0 or 1', order((a, b) => a - b)],
  ['an order with no ties', 'Ord: compare agrees with equals', order((a, b) => (a < b ? -1 : 1))],
  ['an order in which all are less', 'Ord: compare is antisymmetric', order((a, b) => (a === b ? 0 : -1))],
  ['rock, paper, scissors', 'Ord: compare is transitive', order((a, b) => [0, 1, -1][(a - b + 3) % 3])],
  ['subtraction as a monoid', 'Monoid: concat is associative', sums({ concat: Z.sub })],
  ['one as the empty sum', 'Monoid: empty is the identity', sums({ empty: 1n })],
  ['a value as its own inverse', 'Group: inverse cancels', sums({ inverse: (a) => a })],

  ['a saturating sum', 'Semiring: add is associative', integers({ add: (a, b) => (a + b > 99n ? 99n : a + b) })],
  ['a sum that keeps its left operand', 'Semiring: add is commutative', integers({ add: (a, b) => a || b })],
  ['a wrong zero', 'Semiring: zero is the identity of add', integers({ zero: 1n })],
  ['a product through floats', 'Semiring: mul is associative', integers({ mul: (a, b) => BigInt(Number(a * b)) })],
  ['a wrong one', 'Semiring: one is the identity of mul', integers({ one: -1n })],
  ['a product that squares on the right', 'Semiring: mul distributes from the left', integers({ mul: (a, b) => a * b * b })],
  ['a product that squares on the left', 'Semiring: mul distributes from the right', integers({ mul: (a, b) => a * a * b })],
  ['a product that skips zeros', 'Semiring: zero annihilates', integers({ mul: (a, b) => (a || 1n) * b })],
  ['equality up to sign', 'Semiring: add and mul respect equals', Laws.ring({ ...Z, equals: (a, b) => a * a === b * b }, small)],
  ["one's complement", 'Ring: neg cancels', integers({ neg: (a) => ~a })],
  ['a swapped difference', 'Ring: sub adds the negation', integers({ sub: (a, b) => b - a })],
  ['integers that all map to zero', 'Ring: fromInteger keeps one', integers({ fromInteger: () => 0n })],
  ['integers through floats', 'Ring: fromInteger keeps sums', integers({ fromInteger: (n) => BigInt(Number(n)) })],
  ['integers cut to 64 bits', 'Ring: fromInteger keeps products', integers({ fromInteger: (n) => BigInt.asIntN(64, n) })],
  ['matrices that claim to commute', 'CommutativeRing: mul is commutative', Laws.commutativeRing(Matrix.getRing(Z)(2), matrix(2, 2)(small))],

  ['a remainder of the wrong sign', 'EuclideanRing: quotient and remainder rebuild the dividend', integers({ mod: (a, b) => -Z.mod(a, b) })],
  ['a division that does nothing', 'EuclideanRing: the remainder is smaller than the divisor', integers({ div: () => 0n, mod: (a) => a })],
  ['a size that wraps', 'EuclideanRing: a multiple is no smaller', integers({ size: (a) => Z.size(a) % 256n })],
  ['a constant degree', 'EuclideanRing: degree is the size', integers({ degree: () => 0 })],
  ['a unit part that is no unit', 'EuclideanRing: the unit part divides one', integers({ unitPart: (a) => a || 1n })],
  ['a unit part by residue', 'EuclideanRing: associates have the same normal form', integers({ unitPart: (a) => (a % 2n ? -1n : 1n) })],
  ['a gcd that is always one', "EuclideanRing: gcd agrees with Euclid's algorithm", integers({ gcd: () => 1n })],
  ['a mod on which Euclid never ends', "EuclideanRing: gcd agrees with Euclid's algorithm", integers({ gcd: () => 1n, mod: (a) => a })],
  ['a field modulo 12', 'EuclideanRing: there are no zero divisors', Laws.field(Field.make({ ...Z12, div: Z12.mul }), modular(12n))],
  ['integers as a field', 'DivisionRing: inverse cancels', Laws.field(Field.make(Z), integer)],
  ['an equals that is always true', 'DivisionRing: zero has no inverse', rationals({ equals: () => true })],
  ['a divisor on the left', 'DivisionRing: div multiplies by the inverse on the right', quaternions({ div: (a, b) => H.mul(H.inverse(b), a) })],
  ['a tryInverse that never does', 'DivisionRing: tryInverse finds every inverse', rationals({ tryInverse: () => O.none })],
  ["a float's remainder", 'Field: every remainder is zero', floats({ mod: (a, b) => a % b })],
  ['an order by magnitude', 'OrderedField: add keeps the order', floats({ compare: (a, b) => F.compare(Math.abs(a), Math.abs(b)) })],
  ['a reversed order', 'OrderedField: mul keeps the sign', rationals({ compare: (a, b) => Q.compare(b, a) })],

  ['a residue as its own inverse', 'PartialInverse: a result is a two-sided inverse', residues({ tryInverse: O.some })],
  ['inverses for 1, 5 and 7 only', 'PartialInverse: a product of units is a unit', residues({ tryInverse: O.fromPredicate((a) => [1n, 5n, 7n].includes(a)) })],
  ['quaternions that do not conjugate', 'Conjugation: conjugate reverses products', quaternions({ conjugate: (a) => a })],
  ['negation as a conjugate', 'Conjugation: conjugate keeps one', complexes({ conjugate: C.neg })],
  ['a negative root', 'SquareRoot: the root is the principal one', floats({ sqrt: (a) => -Math.sqrt(a) })],
  ['swapped parts', 'ComplexParts: i squares to -1', complexes({ re: C.im, im: C.re, fromParts: (a, b) => C.fromParts(b, a) })],
  ['15 digits of text', 'DecimalText: fromDecimal reads what toDecimal writes', floats({ toDecimal: (a) => O.some(a.toPrecision(15)) })],
  ['text that loses its sign', 'DecimalText: fromDecimal agrees with fromInteger', floats({ fromDecimal: (text) => E.right(Math.abs(+text)) })],
  ['a size that is no logarithm', 'PivotSize: one has size 0', floats({ log2Abs: Math.abs })],

  ['a scale that ignores the sign', 'Module: scale distributes over scalars', space({ scale: (k, v) => v.map((x) => Math.abs(k) * x) })],
  ['a biased scale', 'Module: one is the identity of scale', space({ scale: (k, v) => v.map((x) => k * x * biased) })],
  ['a sum that loses a coordinate', 'Module: zero is the identity of add', space({ add: (u, v) => [u[0] + v[0]] })],
  ['a lopsided inner product', 'InnerProductSpace: inner is conjugate symmetric', space({ inner: (u, v) => u[0] * v[1] })],
  ['an affine inner product', 'InnerProductSpace: inner is linear in its second argument', space({ inner: (u, v) => u[0] * v[0] + 1e-9 })],
  ["Minkowski's product", 'InnerProductSpace: inner is positive definite', space({ inner: (u, v) => u[0] * v[0] - u[1] * v[1] })],

  ['single precision claimed as 53 bits', 'Semiring: one is the identity of mul', floats({ mul: (a, b) => Math.fround(a * b) }, fc.double({ min: 1, max: 2 }))],
  ['50 bits claimed as 53', 'Semiring: add is associative', floats({ add: (a, b) => (a + b) * 9 - ((a + b) * 9 - (a + b)) })],
  ['a sum biased by 1e-12', 'Semiring: zero is the identity of add', floats({ add: (a, b) => (a + b) * biased })],
  ['a product biased by 1e-15', 'Semiring: one is the identity of mul', floats({ mul: (a, b) => a * b * (1 + 1e-15) })],
  ['a quotient biased by 1e-12', 'EuclideanRing: quotient and remainder rebuild the dividend', floats({ div: (a, b) => (a / b) * biased })],
  ['a root biased by 1e-12', 'SquareRoot: the root squares to its argument', floats({ sqrt: (a) => Math.sqrt(a) * biased })],
  ['a product that is NaN for two negatives', 'CommutativeRing: mul is commutative', floats({ mul: (a, b) => (a < 0 && b < 0 ? NaN : a * b) })],
  ['a product that overflows early', 'CommutativeRing: mul is commutative', floats({ mul: (a, b) => (a * b > 100 ? Infinity : a * b) })],
  ['a complex quotient that overflows on the way', 'DivisionRing: div multiplies by the inverse on the right', Laws.field({ ...C, div: (a, b) => C.div(C.mul(a, C.conjugate(b)), C.mul(b, C.conjugate(b))) }, complex(fc.double({ min: 1e200, max: 1e201 })))],
  ['subnormals flushed in secret', 'Semiring: one is the identity of mul', floats({ mul: (a, b) => (Math.abs(a * b) < 2 ** -1022 ? 0 : a * b) }, fc.double({ min: 0, max: 1e-305 }))],
  ['floats that claim to be exact', 'Semiring: add is associative', floats({ exact: true })],
  ['floats that are all equal', 'Rounding: equal values are no distance apart', floats({ equals: () => true })],
  ['a difference that is always zero', 'Rounding: the distance from zero is the size', floats({ sub: () => 0 })],
  ['sizes that shrink every error', 'Rounding: sizes are in bits', floats({ log2Abs: (a) => 10 * F.log2Abs(a) })],
  ['a precision too low to mean anything', 'Semiring: one is the identity of mul', floats({ precision: 1, mul: (a, b) => a * b * 1.1 })],
  ['an underflow that covers everything', 'Semiring: one is the identity of mul', floats({ underflow: 2000, mul: () => 1 })],
  ['a wrong division that looks like rounding', 'DivisionRing: inverse cancels', Laws.field(sevens((x) => x), digit)],
  ['a wrong division that looks like one bit', 'DivisionRing: inverse cancels', Laws.field(sevens(Math.trunc), digit)],

  ['a sum in place', 'Semiring: add and mul leave their operands unchanged', boxes('add')],
  ['a difference in place', 'Ring: sub and neg leave their operands unchanged', boxes('sub')],
  ['a product in place', '2×2 matrices / Matrix: operations leave their inputs unchanged', boxes('mul')],
  ['quaternions that claim to commute', "2×2 matrices / Determinant: a matrix times its adjugate is the determinant", Laws.recursive({ ...H, commutative: true }, quaternion(wholes), { sizes: [2] })],
  ['a biased division in a solve', '2×2 matrices / Solve: a matrix times its solution is the right-hand side', Laws.recursive(Field.make({ ...F, div: (a, b) => (a / b) * biased }), float64, { sizes: [2] })],
]

describe('a broken instance is caught', () => {
  it.each(table)('%s, by %s', (_, name, ruleSet) => {
    expect(outcome(ruleSet, name)).toMatchObject({ status: 'failed', counterexample: expect.any(Array) })
  })
})
