import fc from 'fast-check'
import * as O from 'fp-ts/lib/Option.js'
import {
  BigFloat,
  Complex,
  Float64,
  Integer,
  Interval,
  Modular,
  Polynomial,
  Rational,
  RealRoot,
} from 'lawful-algebra'
import { describe, expect, it } from 'vitest'
import { left, right } from '../either'

const [Z, Q, F] = [Integer.EuclideanRing, Rational.Field, Float64.Field]
const C = Complex.getField(F)
const q = (text) => right(Rational.parse(text))
const real = (R, cs) => Polynomial.realRoots(R)(Polynomial.fromCoefficients(R)(cs))
const complex = (R, cs) => Polynomial.complexRoots(R)(Polynomial.fromCoefficients(R)(cs))
const withRoots = (R, roots) =>
  Polynomial.coefficients(
    roots.reduce(
      (p, r) => Polynomial.mul(R)(p, Polynomial.fromCoefficients(R)([R.neg(r), R.one])),
      Polynomial.constant(R)(R.one),
    ),
  )
const upTo = (n) => Array.from({ length: n }, (_, i) => i + 1)
const wilkinson = (n) => withRoots(Z, upTo(n).map(BigInt))
// xⁿ − 2(ax − 1)²
const mignotte = (n, a) => [-2n, 4n * a, -2n * a * a, ...Array(n - 3).fill(0n), 1n]
const floats = (roots) => right(roots).map(RealRoot.toNumber)

describe('real roots', () => {
  it('of 4x³ + 2x² − 3x − 1 are −1 and (1 ± √5)/4, once each', () => {
    const roots = right(real(Z, [-1n, -3n, 2n, 4n]))
    expect(roots.map(RealRoot.toNumber)).toEqual([-1, -0.30901699437494745, 0.8090169943749475])
    expect(roots.map((root) => root.multiplicity)).toEqual([1, 1, 1])
    expect(roots.map(RealRoot.toRational)).toEqual([O.some(q('-1')), O.none, O.none])
  })

  it("of Wilkinson's polynomial are 1 to 20", () => expect(floats(real(Z, wilkinson(20)))).toEqual(upTo(20)))

  it('come with their multiplicities, in intervals that hold no other root', () => {
    const fraction = fc
      .tuple(fc.bigInt(-9n, 9n), fc.bigInt(1n, 4n))
      .map(([n, d]) => right(Rational.make(n, d)))
    fc.assert(
      fc.property(fc.array(fraction, { maxLength: 9 }), (given) => {
        const roots = right(real(Q, withRoots(Q, given)))
        const listed = roots.flatMap((root) => Array(root.multiplicity).fill(RealRoot.toRational(root).value))
        expect(listed).toEqual([...given].sort(Q.compare))
        for (const { lower, upper, multiplicity } of roots)
          expect(given.filter((x) => Q.compare(lower, x) <= 0 && Q.compare(x, upper) <= 0)).toHaveLength(
            multiplicity,
          )
      }),
    )
  })

  it('are separated in a cluster 10⁻³⁰⁰ wide', () => {
    const [, a, b, ...rest] = right(real(Z, mignotte(60, 10n ** 10n)))
    expect([RealRoot.toNumber(a), RealRoot.toNumber(b), rest.length]).toEqual([1e-10, 1e-10, 1])
    expect(Q.compare(a.upper, b.lower)).toBeLessThan(1)
  })

  it('refine to 1,000 digits', () => {
    const { lower, upper } = right(RealRoot.refine(q('1e-1000'))(right(real(Z, [-2n, 0n, 1n]))[1]))
    expect([lower, upper].map((x) => Q.compare(Q.mul(x, x), q('2')))).toEqual([-1, 1])
    expect(Q.compare(Q.sub(upper, lower), q('1e-1000'))).toBe(-1)
  })

  it('read floats and decimals exactly', () => {
    expect(floats(real(F, [0.01, -0.2, 1]))).toHaveLength(2)
    expect(floats(real(F, [1, -1e300, 1]))).toEqual([1 / 1e300, 1e300])
    const decimals = ['0.01', '-0.2', '1'].map((text) => right(BigFloat.parse(text)))
    expect(floats(real(right(BigFloat.getField({ digits: 20 })), decimals))).toEqual([0.1])
  })

  it('round a tie to even', () => expect(floats(real(Z, [-(2n ** 53n + 1n), 2n ** 53n]))).toEqual([1]))

  it('refuse a bad width', () => {
    const [root] = right(real(Z, [-2n, 0n, 1n]))
    expect(left(RealRoot.refine(Q.zero)(root))._tag).toBe('OutOfDomain')
    expect(left(RealRoot.refine(right(Rational.make(1n, 1n << 40_000_000n)))(root))._tag).toBe(
      'LimitExceeded',
    )
  })
})

describe('complex roots', () => {
  it.each([20, 60])("of Wilkinson's polynomial of degree %i are exact", (n) =>
    expect(right(complex(Z, wilkinson(n))).map(({ value }) => value)).toEqual(
      upTo(n).map((re) => ({ re, im: 0 })),
    ),
  )

  it('of x²⁰⁰ − 1 lie on the circle, in conjugate pairs', () => {
    const roots = right(complex(F, [-1, ...Array(199).fill(0), 1]))
    const turns = roots.map(({ value: { re, im }, radius }) => {
      const k = Math.round((Math.atan2(im, re) * 100) / Math.PI)
      expect(Math.hypot(re - Math.cos((k * Math.PI) / 100), im - Math.sin((k * Math.PI) / 100))).toBeLessThan(
        radius,
      )
      expect(radius).toBeLessThan(1e-13)
      expect(roots.some(({ value }) => value.re === re && value.im === -im)).toBe(true)
      return k
    })
    expect(new Set(turns).size).toBe(200)
  })

  it('have exact multiplicities for complex coefficients', () => {
    const part = fc.integer({ min: -2, max: 2 })
    fc.assert(
      fc.property(fc.array(fc.tuple(part, part), { maxLength: 8 }), (given) => {
        const roots = right(
          complex(
            C,
            withRoots(
              C,
              given.map(([re, im]) => ({ re, im })),
            ),
          ),
        )
        expect(
          roots.flatMap(({ value, multiplicity }) => Array(multiplicity).fill([value.re, value.im])),
        ).toEqual([...given].sort((a, b) => a[0] - b[0] || a[1] - b[1]))
      }),
    )
  })

  it('cover a cluster that floats cannot separate', () => {
    const cluster = right(complex(Z, mignotte(20, 1024n))).filter(
      ({ value }) => Math.hypot(value.re, value.im) < 1,
    )
    expect(cluster).toHaveLength(2)
    for (const { value, radius } of cluster) {
      expect(Math.hypot(value.re - 1 / 1024, value.im)).toBeLessThanOrEqual(radius + 1e-33)
      expect(radius).toBeLessThan(1e-15)
    }
  })

  it('span the range of floats, and are refused beyond it', () => {
    expect(right(complex(F, [1, -1e300, 1])).map(({ value }) => value.re)).toEqual([1 / 1e300, 1e300])
    expect(right(complex(F, [2 ** 900, 0, 2 ** -900]))[1].value).toEqual({ re: 0, im: 2 ** 900 })
    expect(left(complex(F, [1e300, 1e-300]))._tag).toBe('NotRepresentable')
  })
})

describe.each([
  ['realRoots', real],
  ['complexRoots', complex],
])('%s', (_, roots) => {
  it('finds none in a constant', () => expect(right(roots(Z, [5n]))).toEqual([]))

  it('refuses what has no list of roots', () => {
    expect(left(roots(Z, []))._tag).toBe('OutOfDomain')
    expect(left(roots(F, [1, NaN, 1]))).toMatchObject({ _tag: 'NotFinite', index: [1] })
    expect(left(roots(right(Modular.getField(7n)), [1n, 1n]))._tag).toBe('OutOfDomain')
    expect(left(roots(Interval.Field, [Interval.Field.one]))._tag).toBe('OutOfDomain')
    expect(left(roots(F, Array(2002).fill(1)))._tag).toBe('LimitExceeded')
  })
})
