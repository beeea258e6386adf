import fc from 'fast-check'
import * as O from 'fp-ts/lib/Option.js'
import {
  BigFloat,
  Complex,
  Float64,
  Integer,
  Interval,
  Matrix,
  Modular,
  Rational,
  SparseLU,
  SparseMatrix,
  SparseVector,
  Vector,
} from 'lawful-algebra'
import * as Laws from 'lawful-algebra/laws'
import { describe, expect, it } from 'vitest'
import { laplacian } from '../bench/laplacian.js'
import { left, right } from '../either'
import { generic, hilbert, matrix, matrixOf, q, random } from './matrices'

const [F, Q, Z] = [Float64.Field, Rational.Field, Integer.EuclideanRing]
const sparse = (R, a) => right(SparseMatrix.fromDense(R)(a))
const square = (R, n, triplets) => right(SparseMatrix.fromTriplets(R)(n, n, triplets))
const over = (R, a) => Matrix.map(R.fromInteger)(a)
const ones = (R, n) => new Array(n).fill(R.one)
const entry = fc.oneof(fc.constant(0n), fc.bigInt(-4n, 4n))
const side = fc.nat(7)
const squares = side.chain((n) => matrixOf(entry, n))
const holds = (...args) => fc.assert(fc.property(...args), { numRuns: 60 })

describe('sparse against dense', () => {
  it('agrees in sums and products', () => {
    const operands = fc
      .tuple(side, side, side)
      .chain(([m, k, n]) => fc.tuple(matrixOf(entry, m, k), matrixOf(entry, m, k), matrixOf(entry, k, n)))
    holds(operands, ([a, b, c]) => {
      const [sa, sb, sc] = [a, b, c].map((x) => sparse(Z, x))
      for (const [name, y, sy] of [
        ['add', b, sb],
        ['sub', b, sb],
        ['mul', c, sc],
        ['kronecker', c, sc],
      ])
        expect(right(SparseMatrix[name](Z)(sa, sy))).toEqual(sparse(Z, right(Matrix[name](Z)(a, y))))
      expect(SparseMatrix.transpose(sa)).toEqual(sparse(Z, Matrix.transpose(a)))
      expect(right(SparseMatrix.toDense(Z)(sa))).toEqual(a)
      expect(SparseMatrix.trace(Z)(sa)).toEqual(Matrix.trace(Z)(a))
      expect(SparseMatrix.mulDense(Z)(sa, c)).toEqual(Matrix.mul(Z)(a, c))
      expect(SparseMatrix.denseMul(Z)(a, sc)).toEqual(Matrix.mul(Z)(a, c))
      if (a.rows === 0 || c.columns === 0) return
      const [u, v] = [Matrix.row(0)(a), Matrix.column(0)(c)].map(O.toUndefined)
      const [su, sv] = [SparseMatrix.row(0)(sa), SparseMatrix.column(0)(sc)].map(O.toUndefined)
      const image = right(Matrix.mulVector(Z)(a, v))
      expect(right(SparseMatrix.mulVector(Z)(sa, v))).toEqual(image)
      expect(right(SparseMatrix.mulVector(F)(SparseMatrix.mapNonZero(F)(Number)(sa), v.map(Number)))).toEqual(
        image.map(Number),
      )
      expect(SparseMatrix.mulSparseVector(Z)(sa, sv)).toEqual(SparseVector.fromDense(Z)(image))
      expect(SparseVector.dot(Z)(su, sv)).toEqual(Vector.dot(Z)(u, v))
      expect(SparseVector.toDense(Z)(right(SparseVector.sub(Z)(su, sv)))).toEqual(right(Vector.sub(Z)(u, v)))
    })
  })

  it.each([
    ['rationals', Q],
    ['residues', right(Modular.getField(3n))],
  ])('agrees in solutions, determinants and ranks over %s', (_, R) => {
    holds(
      fc.nat(16).chain((n) => matrixOf(fc.oneof(fc.constant(0n), entry), n)),
      (integers) => {
        const a = over(R, integers)
        expect(SparseMatrix.solve(R)(sparse(R, a), ones(R, a.rows))).toEqual(
          Matrix.solve(R)(a, ones(R, a.rows)),
        )
        expect(SparseMatrix.determinant(R)(sparse(R, a))).toEqual(Matrix.determinant(R)(a))
        for (const part of [a, right(Matrix.slice([0, a.rows >> 1], [0, a.rows])(a))])
          for (const b of [part, Matrix.transpose(part)])
            expect(SparseMatrix.rank(R)(sparse(R, b))).toEqual(Matrix.rank(R)(b))
      },
    )
  })

  it.each([
    ['tuned', F],
    ['generic', generic(F)],
  ])('solves in %s floats however rows and columns are scaled', (_, R) => {
    holds(
      squares,
      fc.array(fc.integer({ min: -300, max: 300 }), { minLength: 14, maxLength: 14 }),
      (a, shifts) => {
        const scaled = sparse(
          R,
          Matrix.mapWithIndex((i, j, x) => Number(x) * 2 ** (shifts[i] + shifts[7 + j]))(a),
        )
        const x = SparseMatrix.solve(R)(
          scaled,
          shifts.slice(0, a.rows).map((k) => 2 ** k),
        )
        const exact = Matrix.solve(Q)(over(Q, a), ones(Q, a.rows))
        if (exact._tag === 'Left') return void expect(left(x)._tag).toBe('Singular')
        right(x).forEach((value, j) =>
          expect(value * 2 ** shifts[7 + j]).toBeCloseTo(Rational.toNumber(exact.right[j]), 8),
        )
        expect(right(SparseMatrix.determinant(R)(sparse(R, over(R, a))))).toBeCloseTo(
          Number(right(Matrix.determinant(Z)(a))),
          6,
        )
      },
    )
  })

  it('encloses the exact solution in intervals', () => {
    const I = Interval.Field
    holds(squares, (a) => {
      const x = SparseMatrix.solve(I)(sparse(I, over(I, a)), ones(I, a.rows))
      const exact = Matrix.solve(Q)(over(Q, a), ones(Q, a.rows))
      expect(x._tag).toBe(exact._tag)
      if (x._tag === 'Left') return
      x.right.forEach(({ lower, upper }, j) => {
        expect(Q.compare(right(Rational.fromNumber(lower)), exact.right[j])).toBeLessThan(1)
        expect(Q.compare(exact.right[j], right(Rational.fromNumber(upper)))).toBeLessThan(1)
      })
    })
  })

  it('keeps the order of factors that do not commute', () => {
    const M = Matrix.getRing(Q)(2)
    const block = (...entries) => right(Matrix.fromRowMajor(2, 2, entries.map(q)))
    const a = matrix([
      [block(1, 2, 3, 4), block(0, 1, 1, 1)],
      [block(2, 0, 1, 1), block(5, 1, 7, 3)],
    ])
    expect(right(SparseMatrix.solve(M)(sparse(M, a), ones(M, 2)))).toEqual(
      right(Matrix.solve(M)(a, ones(M, 2))),
    )
  })
})

it('has lawful instances', () => {
  const matrices = matrixOf(entry, 3).map((a) => sparse(Q, over(Q, a)))
  const scalars = entry.map(Q.fromInteger)
  const vectors = matrices.map((a) => O.toUndefined(SparseMatrix.row(0)(a)))
  for (const rules of [
    Laws.ring(SparseMatrix.getRing(Q)(3), matrices),
    Laws.vectorSpace(SparseMatrix.getVectorSpace(Q)(3, 3), { vectors: matrices, scalars }),
    Laws.innerProductSpace(SparseVector.getInnerProductSpace(Q)(3), { vectors, scalars }),
  ])
    expect(Laws.check(rules, { seed: 1, numRuns: 15 }).results.filter((law) => !law.passed)).toEqual([])
})

describe('solving', () => {
  const grid = square(F, 1600, laplacian(40))
  const expectSolves = (R, a) => {
    const x = Array.from({ length: a.rows }, (_, i) => R.fromInteger(BigInt(i % 7)))
    const found = right(SparseMatrix.solve(R)(a, right(SparseMatrix.mulVector(R)(a, x))))
    expect(Vector.isClose(R)({ absolute: 1e-8 })(found, x)).toBe(true)
  }

  it('fills a grid far less than its band, and stops at the limit', () => {
    expect(right(SparseLU.decompose(F)(grid)).fill).toBeLessThan((2 * 40 * 1600) / 2.5)
    expect(left(SparseLU.decompose(F, { maxFill: 20_000 })(grid))).toMatchObject({
      _tag: 'LimitExceeded',
      limit: 20_000,
    })
    expectSolves(F, grid)
  })

  it('does not fill an arrow or a triangle', () => {
    const [n, next] = [3000, random(5)]
    const rest = Array.from({ length: n - 1 }, (_, i) => i + 1)
    const arrow = rest.flatMap((i) => [
      [0, i, 0.1],
      [i, 0, 1],
      [i, i, 3],
    ])
    const triangle = rest.flatMap((i) => [[i, i, 4], ...[0, 1].map(() => [i, Math.floor(next() * i), 1])])
    for (const triplets of [arrow, triangle]) {
      const a = square(F, n, [[0, 0, 1], ...triplets])
      expect(right(SparseLU.decompose(F)(a)).fill).toBe(SparseMatrix.nonZeroCount(a))
      expectSolves(F, a)
    }
  })

  it("solves Wilkinson's matrix of exponential growth", () => {
    const a = sparse(F, right(Matrix.makeBy(80, 80, (i, j) => (i === j || j === 79 ? 1 : j < i ? -1 : 0))))
    for (const b of [a, SparseMatrix.transpose(a)]) expectSolves(F, b)
  })

  it('solves in other types that round', () => {
    const decimals = BigFloat.getField({ digits: 30 })
    for (const R of [Complex.getField(F), '_tag' in decimals ? right(decimals) : decimals])
      expectSolves(R, sparse(R, hilbert(R, 4)))
  })

  it('refuses what is singular to working precision', () => {
    const floating = laplacian(20).flatMap(([i, j]) =>
      i === j
        ? []
        : [
            [i, j, -0.1],
            [i, i, 0.1],
          ],
    )
    for (const a of [sparse(F, hilbert(F, 14)), square(F, 400, floating)])
      expect(left(SparseMatrix.solve(F)(a, ones(F, a.rows))).condition).toBeGreaterThan(4e15)
  })

  it('names bad input', () => {
    const unit = right(SparseMatrix.identity(F)(2))
    expect(left(SparseMatrix.solve(F)(square(F, 2, [[1, 0, NaN]]), [1, 1]))).toMatchObject({
      _tag: 'NotFinite',
      index: [1, 0],
    })
    expect(left(SparseMatrix.solve(F)(unit, [1, Infinity]))).toMatchObject({
      _tag: 'NotFinite',
      index: [1, 0],
    })
    expect(left(SparseMatrix.solve(F)(unit, [1]))._tag).toBe('ShapeMismatch')
    expect(left(SparseMatrix.solve(F)(square(F, 1, [[0, 0, 1e-300]]), [1e300]))._tag).toBe('NotRepresentable')
    expect(left(SparseMatrix.determinant(F)(grid))._tag).toBe('NotRepresentable')
    expect(left(SparseMatrix.rank(F)(unit))._tag).toBe('NotExact')
    expect(left(SparseMatrix.fromTriplets(F)(2, 2, [[0, 0.5, 1]]))._tag).toBe('IndexOutOfRange')
    expect(left(SparseVector.fromEntries(F)(2, [[2, 1]]))._tag).toBe('IndexOutOfRange')
    expect(left(SparseMatrix.zeros(F)(-1, 2))._tag).toBe('InvalidShape')
    expect(left(SparseMatrix.identity(F)(1e9))._tag).toBe('LimitExceeded')
  })
})
