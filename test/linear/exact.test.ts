import fc from 'fast-check'
import { CommutativeRing, Field, Integer, Matrix, Modular, Quaternion, Rational } from 'lawful-algebra'
import { describe, expect, it } from 'vitest'
import { workingPrimes } from '../../src/linear/exact/integerMatrix'
import { left, right } from '../either'
import { generic, hilbert, matrix, matrixOf, q, randomIntegers, rationals, shown } from './matrices'

const Q = Rational.Field
const Z = Integer.EuclideanRing
const integers = (rows) => Matrix.map(BigInt)(matrix(rows))
const unit = (n) => Array.from({ length: n }, (_, i) => (i === 0 ? Q.one : Q.zero))

describe('known answers', () => {
  it('solves the Hilbert system', () => {
    expect(right(Matrix.solve(Q)(hilbert(Q, 14), unit(14)))[0]).toEqual(q(196))
    expect(right(Matrix.solve(Q)(hilbert(Q, 80), unit(80)))[0]).toEqual(q(6400))
  })

  it('inverts the Hilbert matrix, whose entries sum to n²', () => {
    const entries = Matrix.vectorize(right(Matrix.inverse(Q)(hilbert(Q, 70))))
    expect(entries.reduce(Q.add)).toEqual(q(4900))
  })

  it('gives the Hilbert determinant', () => {
    expect(right(Matrix.determinant(Q)(hilbert(Q, 6)))).toEqual(q('1/186313420339200000'))
  })

  it('gives the Vandermonde determinant', () => {
    const n = 25
    let expected = 1n
    for (let i = 0; i < n; i++) for (let j = 0; j < i; j++) expected *= BigInt(i - j)
    expect(
      right(Matrix.determinant(Z)(right(Matrix.makeBy(n, n, (i, j) => BigInt(i - 12) ** BigInt(j))))),
    ).toBe(expected)
  })

  it("meets Hadamard's bound exactly", () => {
    const two = integers([
      [1, 1],
      [1, -1],
    ])
    const sylvester = [1, 2, 3, 4].reduce((h) => right(Matrix.kronecker(Z)(two, h)), two)
    expect(right(Matrix.determinant(Z)(sylvester))).toBe(32n ** 16n)
  })

  it('gives minors, cofactors and adjugates', () => {
    const a = integers([
      [1, 2, 3],
      [4, 5, 6],
      [7, 8, 9],
    ])
    expect([right(Matrix.minor(Z)(0, 1)(a)), right(Matrix.cofactor(Z)(0, 1)(a))]).toEqual([-6n, 6n])
    expect(right(Matrix.adjugate(Z)(a))).toEqual(
      integers([
        [-3, 6, -3],
        [6, -12, 6],
        [-3, 6, -3],
      ]),
    )
    expect(
      right(
        Matrix.adjugate(Z)(
          integers([
            [1, 2],
            [3, 4],
          ]),
        ),
      ),
    ).toEqual(
      integers([
        [4, -2],
        [-3, 1],
      ]),
    )
    expect(right(Matrix.adjugate(Z)(integers([[0]])))).toEqual(integers([[1]]))
    expect(Matrix.adjugate(Q)(right(Matrix.identity(Q)(3)))).toEqual(Matrix.identity(Q)(3))
    expect(left(Matrix.minor(Z)(3, 0)(a))._tag).toBe('IndexOutOfRange')
  })

  it('refuses shapes that do not fit', () => {
    const wide = rationals([[1, 2]])
    for (const result of [
      Matrix.solve(Q)(wide, [Q.one]),
      Matrix.inverse(Q)(wide),
      Matrix.determinant(Q)(wide),
    ]) {
      expect(left(result)._tag).toBe('NotSquare')
    }
    expect(left(Matrix.solve(Q)(hilbert(Q, 2), [Q.one]))._tag).toBe('ShapeMismatch')
  })
})

describe('lifting and remainders', () => {
  const primes = workingPrimes()
  const unlucky = [1, 2, 3, 4].reduce((product) => product * BigInt(primes.next().value), 1n)
  // Unimodular factors hide the diagonal without changing the determinant.
  const disguised = (diagonal) => {
    const n = diagonal.length
    const lower = Matrix.mapWithIndex((i, j, x) => BigInt(i === j ? 1 : j < i ? x : 0))(
      randomIntegers(n, n, 5),
    )
    const factors = [lower, right(Matrix.fromDiagonal(Z)(diagonal)), Matrix.transpose(lower)]
    return factors.reduce((a, b) => right(Matrix.mul(generic(Z))(a, b)))
  }
  const expectSolves = (integerMatrix, b = unit(integerMatrix.rows)) => {
    const a = Matrix.map(Rational.fromInteger)(integerMatrix)
    expect(right(Matrix.mulVector(Q)(a, right(Matrix.solve(Q)(a, b))))).toEqual(b)
  }

  it.each([0, 5, 11])('passes over primes that divide the determinant at pivot %i', (k) => {
    const a = disguised(Array.from({ length: 12 }, (_, i) => (i === k ? unlucky : 1n)))
    expect(right(Matrix.determinant(Z)(a))).toBe(unlucky)
    expectSolves(a)
  })

  it('finds a determinant far larger than any denominator', () => {
    expect(right(Matrix.determinant(Z)(disguised(Array(13).fill(-unlucky))))).toBe(-(unlucky ** 13n))
  })

  it.each([0, 5, 11])('proves a matrix singular at pivot %i, behind unlucky primes too', (k) => {
    const a = disguised(Array.from({ length: 12 }, (_, i) => (i === k ? 0n : i === 2 ? unlucky : 1n)))
    expect(right(Matrix.determinant(Z)(a))).toBe(0n)
    expect(left(Matrix.inverse(Q)(Matrix.map(Rational.fromInteger)(a)))).toMatchObject({
      _tag: 'Singular',
      condition: Infinity,
    })
  })

  it('takes huge entries on either side', () => {
    const huge = 10n ** 700n + 1n
    const a = disguised(Array.from({ length: 12 }, (_, i) => (i === 9 ? huge : 1n)))
    expect(right(Matrix.determinant(Z)(a))).toBe(huge)
    expectSolves(a)
    expectSolves(Matrix.map(BigInt)(randomIntegers(7, 7, 9)), [huge, `1/${huge}`, 0, 0, 1, -huge, 2].map(q))
  })

  it('is not fooled by a solution that looks small modulo the first powers of the prime', () => {
    const b = unit(6).map(() => q(BigInt(workingPrimes().next().value) ** 40n + 1n))
    expect(right(Matrix.solve(Q)(right(Matrix.identity(Q)(6)), b))).toEqual(b)
  })

  it('finds denominators and sizes that the first entry does not show', () => {
    const diagonal = Array.from({ length: 14 }, (_, i) => (i < 9 ? 1n : 3n ** BigInt(5 * i) + 2n))
    const a = right(Matrix.fromDiagonal(Z)(diagonal))
    expect(right(Matrix.determinant(Z)(a))).toBe(diagonal.reduce((x, y) => x * y))
    expectSolves(
      a,
      diagonal.map((_, i) => q(7n ** BigInt(9 * i))),
    )
  })

  it('solves a system large enough for every blocked step', () => {
    expectSolves(Matrix.map(BigInt)(randomIntegers(70, 70, 99)))
  })
})

describe('tuned paths agree with the generic ones', () => {
  const integer = fc.oneof(fc.bigInt(-1n, 1n), fc.bigInt(-99n, 99n), fc.bigInt(-(2n ** 70n), 2n ** 70n))
  const fraction = fc.tuple(integer, fc.bigInt(1n, 12n)).map(([n, d]) => right(Rational.make(n, d)))
  const sparse = fc.constantFrom(0n, 0n, 0n, 0n, 1n, -2n)
  const primes = [2n, 3n, 65521n, 33554393n, 33554467n, 2147483647n, 4294967291n, 2n ** 61n - 1n]
  const cases = [
    ['integers', Z, integer],
    ['short integers', Z, fc.bigInt(-(2n ** 25n), 2n ** 25n)],
    ['sparse integers', Z, sparse],
    ['rationals', Q, fraction],
    ['sparse rationals', Q, sparse.map(Rational.fromInteger)],
    ...primes.map((p) => [`residues of ${p}`, right(Modular.getField(p)), fc.bigInt(0n, p - 1n)]),
    ['residues of 2³²', right(Modular.getRing(2n ** 32n)), fc.bigInt(0n, 2n ** 32n - 1n)],
  ]

  it.each(cases)('for %s', (_, R, entry) => {
    const system = fc.integer({ min: 5, max: 13 }).chain((n) =>
      fc.tuple(
        matrixOf(entry, n),
        fc.integer({ min: 1, max: 3 }).chain((m) => matrixOf(entry, n, m)),
      ),
    )
    const property = fc.property(system, ([a, b]) => {
      expect(Matrix.mul(R)(a, b)).toEqual(Matrix.mul(generic(R))(a, b))
      expect(Matrix.determinant(R)(a)).toEqual(Matrix.determinant(generic(R))(a))
      if (R.tryInverse) expect(Matrix.solveMatrix(R)(a, b)).toEqual(Matrix.solveMatrix(generic(R))(a, b))
    })
    fc.assert(property, { numRuns: 15 })
  })

  it.each([33554393n, 4294967291n])(
    'when long sums of the largest residues of %s would overflow a double',
    (p) => {
      const F = right(Modular.getField(p))
      const a = right(Matrix.makeBy(3, 700, (i, j) => (p - 1n) / 2n - BigInt(i * j * 32767)))
      expect(Matrix.mul(F)(a, Matrix.transpose(a))).toEqual(Matrix.mul(generic(F))(a, Matrix.transpose(a)))
      const big = Matrix.map((x) => F.fromInteger(BigInt(x)))(randomIntegers(90, 90, 1e9))
      expect(Matrix.mul(F)(big, right(Matrix.inverse(F)(big)))).toEqual(Matrix.identity(F)(90))
    },
  )

  it('and a dictionary with a replaced operation uses that operation', () => {
    const ones = right(Matrix.makeBy(9, 9, () => 1n))
    expect(Matrix.toRows(right(Matrix.mul({ ...Z, mul: (x, y) => x + y })(ones, ones)))[0][0]).toBe(18n)
  })
})

describe('other rings', () => {
  const Bare = CommutativeRing.make({
    zero: 0n,
    one: 1n,
    add: Z.add,
    sub: Z.sub,
    mul: Z.mul,
    equals: Z.equals,
  })

  it('needs no division for determinants and adjugates', () => {
    const square = fc.integer({ min: 0, max: 6 }).chain((n) => matrixOf(fc.bigInt(-2n, 2n), n))
    const property = fc.property(square, (a) => {
      const determinant = right(Matrix.determinant(Bare)(a))
      expect(determinant).toBe(right(Matrix.determinant(Z)(a)))
      expect(right(Matrix.mul(Z)(a, right(Matrix.adjugate(Bare)(a))))).toEqual(
        Matrix.getRing(Z)(a.rows).fromInteger(determinant),
      )
    })
    fc.assert(property)
  })

  it("solves over a user's field", () => {
    const mod = (x) => ((x % 7) + 7) % 7
    const GF7 = Field.make({
      zero: 0,
      one: 1,
      add: (a, b) => mod(a + b),
      sub: (a, b) => mod(a - b),
      mul: (a, b) => mod(a * b),
      div: (a, b) => mod(a * b ** 5),
      equals: (a, b) => a === b,
    })
    expect(
      right(
        Matrix.solve(GF7)(
          matrix([
            [0, 3],
            [2, 5],
          ]),
          [1, 5],
        ),
      ),
    ).toEqual([4, 5])
  })

  it('inverts modulo a composite number, even where no entry has an inverse', () => {
    const Z6 = right(Modular.getRing(6n))
    expect(
      right(
        Matrix.inverse(Z6)(
          integers([
            [2, 3],
            [3, 2],
          ]),
        ),
      ),
    ).toEqual(
      integers([
        [2, 3],
        [3, 2],
      ]),
    )
    expect(
      left(
        Matrix.inverse(Z6)(
          integers([
            [2, 0],
            [0, 1],
          ]),
        ),
      )._tag,
    ).toBe('Singular')
  })

  const expectOrderKept = (R, entry) => {
    const property = fc.property(matrixOf(entry, 3), matrixOf(entry, 3), (a, b) => {
      const x = Matrix.solveMatrix(R)(a, b)
      fc.pre(x._tag === 'Right')
      expect(right(Matrix.mul(R)(a, x.right))).toEqual(b)
      expect(right(Matrix.mul(R)(right(Matrix.div(R)(b, a)), a))).toEqual(b)
    })
    fc.assert(property, { numRuns: 15 })
  }
  const small = fc.bigInt(-3n, 3n).map(Rational.fromInteger)
  const Blocks = Matrix.getRing(Q)(2)

  it('keeps the order of quaternions', () => {
    expectOrderKept(
      Quaternion.getDivisionRing(Q),
      fc.tuple(small, small, small, small).map((parts) => Quaternion.make(...parts)),
    )
  })

  it('keeps the order of blocks', () => expectOrderKept(Blocks, matrixOf(small, 2)))

  it('says that no block can be a pivot, and not that the matrix is singular', () => {
    const [p, r] = [
      rationals([
        [1, 0],
        [0, 0],
      ]),
      rationals([
        [0, 0],
        [0, 1],
      ]),
    ]
    expect(
      left(
        Matrix.inverse(Blocks)(
          matrix([
            [p, r],
            [r, p],
          ]),
        ),
      )._tag,
    ).toBe('NoPivot')
    expect(
      left(
        Matrix.inverse(Blocks)(
          matrix([
            [Blocks.zero, r],
            [Blocks.zero, p],
          ]),
        ),
      )._tag,
    ).toBe('Singular')
    const found = right(
      Matrix.inverse(Blocks)(
        matrix([
          [p, Blocks.one],
          [r, Blocks.neg(p)],
        ]),
      ),
    )
    expect(shown(Matrix.get(0, 0)(found).value)).toEqual([
      ['1', '0'],
      ['0', '0'],
    ])
  })
})
