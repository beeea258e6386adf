import fc from 'fast-check'
import * as O from 'fp-ts/lib/Option.js'
import { Ball, BigFloat, Complex, DivisionRing, Dual, Interval, Matrix, Rational } from 'lawful-algebra'
import { describe, expect, it } from 'vitest'
import { left, right } from '../either'

const Q = Rational.Field
const F = right(Ball.getField({ digits: 20 }))
const q = (text) => right(Rational.parse(text))
const ball = (text) => right(Ball.parse(text))
const { show } = Ball.Show
const exactly = (x) => right(BigFloat.toRational(x))
const members = (a) => {
  const [m, r] = [a.midpoint, a.radius].map(exactly)
  return [Q.sub(m, r), m, Q.add(m, r)]
}
const holds = (a, x) => Q.compare(members(a)[0], x) <= 0 && Q.compare(x, members(a)[2]) <= 0

const decimals = fc
  .tuple(
    fc.oneof(fc.bigInt(-99n, 99n), fc.bigInt(-(10n ** 25n), 10n ** 25n), fc.constant(10n ** 12n - 1n)),
    fc.integer({ min: -30, max: 6 }),
  )
  .map(([n, e]) => right(BigFloat.make(n, e)))
const balls = fc.oneof(
  decimals.map(Ball.fromBigFloat),
  fc.tuple(decimals, decimals).map(([m, r]) => right(Ball.make(m, BigFloat.abs(r)))),
)
const precisions = fc.integer({ min: 1, max: 30 })
const check = (...property) => fc.assert(fc.property(...property), { numRuns: 300 })

describe('arithmetic', () => {
  it.each(['add', 'sub', 'mul', 'div'])('%s holds the results of all members', (name) => {
    check(precisions, balls, balls, (digits, a, b) => {
      const G = right(Ball.getField({ digits }))
      if (name === 'div' && holds(b, Q.zero)) return O.isNone(G.tryInverse(b))
      const result = G[name](a, b)
      return members(a).every((x) => members(b).every((y) => holds(result, Q[name](x, y))))
    })
  })

  it('holds powers and roots', () => {
    check(precisions, balls, fc.integer({ min: -4, max: 5 }), (digits, a, k) => {
      const result = Ball.pow({ digits })(k)(a)
      if (k < 0 && holds(a, Q.zero)) return left(result)._tag === 'DivisionByZero'
      const inside = holds(a, Q.zero) ? [Q.zero, ...members(a)] : members(a)
      return inside.every((x) => holds(right(result), right(DivisionRing.pow(Q)(k)(x))))
    })
    check(precisions, balls, (digits, a) => {
      const result = Ball.sqrt({ digits })(a)
      if (members(a)[0].numerator < 0n) return left(result)._tag === 'OutOfDomain'
      return members(a).every((x) => holds(F.mul(right(result), right(result)), x))
    })
  })

  it('keeps exact results exact, and rounds others by half a place', () => {
    expect(show(F.add(ball('0.1'), ball('0.2')))).toBe('0.3 ± 0')
    expect(show(F.div(F.one, ball('8')))).toBe('0.125 ± 0')
    expect(show(F.sqrt(ball('2.25')))).toBe('1.5 ± 0')
    expect(show(right(Ball.fromRational({ digits: 3 })(q('2/3'))))).toBe('0.667 ± 0.0005')
    expect(show(right(Ball.pow()(2)(ball('0 ± 2'))))).toBe('2 ± 2')
  })

  it('shows what cancellation loses in the polynomial of Rump', () => {
    const rump = (digits) => {
      const G = right(Ball.getField({ digits }))
      const [a, b] = [ball('77617'), ball('33096')]
      const term = (c, i, j) =>
        [...Array(i).fill(a), ...Array(j).fill(b)].reduce((x, y) => G.mul(x, y), ball(c))
      const terms = [
        term('333.75', 0, 6),
        term('11', 4, 2),
        term('-1', 2, 6),
        term('-121', 2, 4),
        term('-2', 2, 0),
        term('5.5', 0, 8),
      ]
      return terms.reduce((x, y) => G.add(x, y), G.div(a, G.add(b, b)))
    }
    expect([20, 60].map((digits) => Ball.contains(q('-54767/66192'))(rump(digits)))).toEqual([true, true])
    expect(Ball.knownDigits(rump(20))).toBe(0)
    expect(Ball.knownDigits(rump(60))).toBeGreaterThan(20)
  })

  it('never multiplies out a huge exponent', () => {
    const sum = F.add(ball('1e1000000000'), F.one)
    expect(Ball.format(sum)).toBe('1e+1000000000 ± 5e+999999980')
    const thin = ball('1 ± 1e-1000000000')
    expect([Ball.knownDigits(thin), Ball.contains(Q.one)(thin), Ball.contains(Q.one)(sum)]).toEqual([
      1e9,
      true,
      false,
    ])
    expect(BigFloat.Ord.compare(Ball.lower(thin), thin.midpoint)).toBe(-1)
    expect(F.toBounds(sum)).toEqual({ lower: Number.MAX_VALUE, upper: Infinity })
    expect(Ball.knownDigits(right(Ball.exp()(thin)))).toBeGreaterThanOrEqual(19)
    expect(F.isInterior(thin, F.hull(sum, F.neg(sum)))).toBe(true)
  })

  it('underflows into the radius, and refuses overflow', () => {
    const [tiny, huge] = [ball('1e-900000000000000'), ball('1e900000000000000')]
    expect(show(F.mul(tiny, tiny))).toBe('0 ± 1e-1000000000000000')
    expect(() => F.mul(huge, huge)).toThrow(RangeError)
    expect(left(Ball.pow()(2)(huge))._tag).toBe('LimitExceeded')
  })

  it('works in complex numbers, dual numbers and matrices', () => {
    const z = Complex.getField(F).inverse(Complex.make(ball('2'), ball('3')))
    expect([holds(z.re, q('2/13')), holds(z.im, q('-3/13'))]).toEqual([true, true])
    expect(holds(Dual.derivative(F)((D) => D.inverse)(ball('3')), q('-1/9'))).toBe(true)
    const a = right(Matrix.fromRows([[ball('2 ± 0.1')]]))
    expect(
      Matrix.toRows(right(Matrix.mul(F)(a, a)))
        .flat()
        .map(show),
    ).toEqual(['4 ± 0.41'])
  })
})

describe('elementary functions', () => {
  // From PARI/GP, at 1.49, 1.5 and 1.51.
  it.each([
    [
      'sqrt',
      '1.220655561573370295189785525662295413608712782038084240617664',
      '1.224744871391589049098642037352945695982973740328335064216346',
      '1.228820572744450759181216355464185137449874897899300758566926',
    ],
    [
      'exp',
      '4.437095519003664608708955854013856153076336613957684296645572',
      '4.481689070338064822602055460119275819005749868369667056772650',
      '4.526730794314252184084339743811592007453413248778795658197473',
    ],
    [
      'ln',
      '0.398776119957367772956445365735392072653881793935421195722884',
      '0.405465108108164381978013115464349136571990423462494197614014',
      '0.412109650826832960760253390115747875055533415322243923216038',
    ],
    [
      'sin',
      '0.996737752043143388553200717043698554826728718206657484944233',
      '0.997494986604054430941723371141487322706651425922115821949975',
      '0.998152472497548119242737864836712190693654741820878323195239',
    ],
    [
      'cos',
      '0.080708448454800614868318484563713987684814760520982956867769',
      '0.070737201667702910088189851434268709085091027563346869422645',
      '0.060758881219385906581595514916193482611992210007703151098314',
    ],
    [
      'atan',
      '0.979702542984991614414310218517402223562535036939851572243390',
      '0.982793723247329067985710611014666014496877453631628556761425',
      '0.985856500806683591236390331738020682534893438634760842652543',
    ],
  ])('%s', (name, ...values) => {
    const point = right(Ball[name]({ digits: 50 })(ball('1.5')))
    expect(holds(point, q(values[1]))).toBe(true)
    expect(Ball.knownDigits(point)).toBeGreaterThanOrEqual(49)
    const wide = right(Ball[name]()(ball('1.5 ± 0.01')))
    expect(values.map((value) => holds(wide, q(value)))).toEqual([true, true, true])
    expect(BigFloat.toNumber(wide.radius)).toBeLessThan(0.05)
  })

  it('knows π, and a sine of which nothing is known', () => {
    expect(show(right(Ball.pi({ digits: 10 })))).toBe('3.141592654 ± 5e-10')
    expect(holds(right(Ball.sin()(right(Ball.pi()))), Q.zero)).toBe(true)
    expect(show(right(Ball.sin()(ball('1e999999 ± 7'))))).toBe('0 ± 1')
  })

  it('gives tagged errors', () => {
    expect(left(Ball.ln()(ball('1 ± 1')))._tag).toBe('OutOfDomain')
    expect(left(DivisionRing.div(F)(F.one, ball('1 ± 1')))._tag).toBe('DivisionByZero')
    expect(left(Ball.make(F.one.midpoint, BigFloat.fromInteger(-1n)))._tag).toBe('OutOfDomain')
    expect([0, 1.5, 1e7].map((digits) => left(Ball.getField({ digits }))._tag)).toEqual([
      'OutOfDomain',
      'NotAnInteger',
      'LimitExceeded',
    ])
    expect(left(Ball.pi({ digits: 100_001 }))._tag).toBe('LimitExceeded')
  })
})

describe('sets', () => {
  it('finds ends, members, hulls and interiors', () => {
    check(balls, balls, (a, b) => {
      const [lower, , upper] = members(a)
      expect([Ball.lower(a), Ball.upper(a)].map(exactly)).toEqual([lower, upper])
      for (const x of [...members(a), ...members(b)]) {
        expect(Ball.contains(x)(a)).toBe(holds(a, x))
        expect(holds(F.hull(a, b), x)).toBe(true)
      }
      const inside = Q.compare(lower, members(b)[0]) < 0 && Q.compare(members(b)[2], upper) < 0
      expect(inside || !F.isInterior(b, a)).toBe(true)
    })
    expect(['1 ± 1', '1 ± 0.99'].map((text) => F.isInterior(ball(text), ball('0 ± 2')))).toEqual([
      false,
      true,
    ])
  })

  it('counts the digits known', () => {
    const texts = ['1 ± 0.001', '1 ± 0.0011', '-250 ± 2', '1 ± 2', '0']
    expect(texts.map((text) => Ball.knownDigits(ball(text)))).toEqual([3, 2, 2, 0, Infinity])
  })

  it('converts to and from intervals', () => {
    check(balls, (a) => members(a).every((x) => Interval.contains(x)(Ball.toInterval(a))))
    const floats = fc.double({ noNaN: true, noDefaultInfinity: true })
    fc.assert(
      fc.property(floats, floats, (x, y) => {
        const a = right(Ball.fromInterval(right(Interval.make(Math.min(x, y), Math.max(x, y)))))
        return [x, y].every((end) => holds(a, right(Rational.fromNumber(end))))
      }),
    )
    expect(left(Ball.fromInterval(right(Interval.make(0, Infinity))))._tag).toBe('NotFinite')
  })

  it('keeps a narrow range of floats narrow at any precision', () => {
    const G = right(Ball.getField({ digits: 3 }))
    const thin = { lower: 0.1, upper: 0.1 }
    expect(G.toBounds(G.fromBounds(thin).value)).toEqual(thin)
    const { radius } = G.fromBounds({ lower: 1, upper: 1 + 2 ** -52 }).value
    expect(BigFloat.toNumber(radius) / 2 ** -53).toBeLessThan(1 + 2e-8)
    expect([2, NaN].map((lower) => G.fromBounds({ lower, upper: 1 }))).toEqual([O.none, O.none])
  })
})

describe('text', () => {
  it('reads back what it shows, and formats a range that holds the ball', () => {
    check(
      balls,
      (a) => Ball.Eq.equals(ball(show(a)), a) && members(a).every((x) => holds(ball(Ball.format(a)), x)),
    )
  })

  it('reads the usual spellings, and refuses others', () => {
    const texts = [' −300±3 ', '-300 +/- 3', '-300 ± 1%', '(-3 ± 0.03)e2']
    expect(texts.map((text) => show(ball(text)))).toEqual(texts.map(() => '-300 ± 3'))
    for (const text of ['', '1 ±', '± 1', '1 ± -1', '1 ± 2 ± 3', 'NaN'])
      expect(left(Ball.parse(text))._tag).toBe('ParseError')
  })
})
