import fc from 'fast-check'
import { BigFloat, Complex, Matrix, Rational } from 'lawful-algebra'
import * as Laws from 'lawful-algebra/laws'
import { describe, expect, it } from 'vitest'
import { left, right } from '../either'
import { failures } from '../laws/outcome'
import functionCases from './BigFloat.functions.json'

const big = (text) => right(BigFloat.parse(text))
const { show } = BigFloat.Show
const shown = (either) => show(right(either))
const tag = (either) => left(either)._tag
const { bigFloat } = Laws.Arbitrary
const modes = ['half-even', 'half-up', 'half-down', 'up', 'down', 'ceiling', 'floor', '05up'] as const

describe('text', () => {
  it.each([
    ['12500', '12500', '1.25e+4', '12.5e+3'],
    [' −0.000120 ', '-0.00012', '-1.2e-4', '-120e-6'],
    ['+.5E1', '5', '5e+0', '5e+0'],
    ['-0.00e99999999999999999999', '0', '0e+0', '0e+0'],
  ])('writes %s plainly and with exponents', (text, plain, scientific, engineering) => {
    expect(right(BigFloat.toPlain(big(text)))).toBe(plain)
    expect(BigFloat.toScientific(big(text))).toBe(scientific)
    expect(BigFloat.toEngineering(big(text))).toBe(engineering)
  })

  it('shows a float as JavaScript does', () => {
    fc.assert(fc.property(Laws.Arbitrary.float64, (x) => show(big(String(x))) === String(x)))
  })

  it.each(['', '.', '1e', 'NaN', 'Infinity', '0x10', '1,5', '1e1e1'])('refuses "%s"', (text) => {
    expect(left(BigFloat.parse(text))).toMatchObject({ _tag: 'ParseError', text })
  })
})

describe('rounding', () => {
  const values = ['2.5', '3.5', '-2.5', '5.1', '-0.001', '9.6']
  it.each([
    ['half-even', '2 4 -2 5 0 10'],
    ['half-up', '3 4 -3 5 0 10'],
    ['half-down', '2 3 -2 5 0 10'],
    ['up', '3 4 -3 6 -1 10'],
    ['down', '2 3 -2 5 0 9'],
    ['ceiling', '3 4 -2 6 0 10'],
    ['floor', '2 3 -3 5 -1 9'],
    ['05up', '2 3 -2 6 -1 9'],
  ] as const)('to whole numbers, %s', (mode, expected) => {
    expect(values.map((x) => shown(BigFloat.roundToPlaces(0, mode)(big(x)))).join(' ')).toBe(expected)
  })

  it('to hundreds, to digits, and from far below', () => {
    expect(shown(BigFloat.roundToPlaces(-2)(big('1250')))).toBe('1200')
    expect(shown(BigFloat.round({ digits: 2 })(big('0.0999')))).toBe('0.1')
    expect(shown(BigFloat.roundToPlaces(2, 'up')(big('1e-1000000000')))).toBe('0.01')
  })
})

describe('arithmetic', () => {
  const Q = Rational.Field
  const exact = (x) => right(BigFloat.toRational(x))
  const settings = fc.record({ digits: fc.integer({ min: 1, max: 25 }), rounding: fc.constantFrom(...modes) })

  it.each(['add', 'sub', 'mul'] as const)('%s rounds the exact result once', (name) => {
    const agrees = (s, a, b) =>
      BigFloat.Eq.equals(
        right(BigFloat[name](s)(a, b)),
        right(BigFloat.fromRational(s)(Q[name](exact(a), exact(b)))),
      )
    fc.assert(fc.property(settings, bigFloat, bigFloat, agrees), { numRuns: 500 })
  })

  it('rounds short sums once, at ties and across powers of ten', () => {
    const values = [-995n, -99n, -15n, -11n, -10n, -5n, 0n, 4n, 5n, 10n, 11n, 15n, 50n, 51n, 98n, 99n, 105n]
    const all = values.flatMap((n) => [0, -1, -2].map((k) => right(BigFloat.make(n, k))))
    for (const a of all)
      for (const b of all)
        expect(shown(BigFloat.add({ digits: 2 })(a, b))).toBe(
          shown(BigFloat.fromRational({ digits: 2 })(Q.add(exact(a), exact(b)))),
        )
  })

  it('pow rounds the exact power once', () => {
    fc.assert(
      fc.property(settings, bigFloat, fc.integer({ min: -6, max: 6 }), (s, x, k) => {
        fc.pre(BigFloat.sign(x) !== 0)
        const base = k < 0 ? Q.inverse(exact(x)) : exact(x)
        const power = Array.from({ length: Math.abs(k) }).reduce(
          (p: Rational.Rational) => Q.mul(p, base),
          Q.one,
        )
        expect(shown(BigFloat.pow(s)(k)(x))).toBe(shown(BigFloat.fromRational(s)(power as Rational.Rational)))
      }),
    )
  })

  it('takes huge powers', () => {
    expect(shown(BigFloat.pow()(10n ** 30n)(big(`1.${'0'.repeat(29)}1`)))).toBe('2.7182818284590452354')
    expect(shown(BigFloat.pow()(10n ** 200n + 1n)(big('-1.0')))).toBe('-1')
    expect(shown(BigFloat.pow()(0)(big('0')))).toBe('1')
  })

  it('adds and compares across any distance', () => {
    const [huge, one] = [big('1e1000000000'), big('1')]
    expect(shown(BigFloat.add()(huge, one))).toBe('1e+1000000000')
    expect(shown(BigFloat.sub({ digits: 3, rounding: 'floor' })(huge, one))).toBe('9.99e+999999999')
    expect(BigFloat.Ord.compare(huge, one)).toBe(1)
    expect(BigFloat.Eq.equals(big('1.0'), big('1.00'))).toBe(true)
  })

  it('takes square roots', () => {
    expect(shown(BigFloat.sqrt({ digits: 30 })(big('2')))).toBe('1.41421356237309504880168872421')
    expect(shown(BigFloat.sqrt({ rounding: 'up' })(big('0.0144')))).toBe('0.12')
    expect(shown(BigFloat.sqrt({ digits: 1 })(big('6.25')))).toBe('2')
    expect(shown(BigFloat.sqrt({ digits: 1 })(big(`6.25${'0'.repeat(50)}1`)))).toBe('3')
  })

  it('brackets every square root between its floor and its ceiling', () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 400 }), bigFloat.map(BigFloat.abs), (digits, x) => {
        const [low, high] = (['floor', 'ceiling'] as const).map((rounding) =>
          exact(right(BigFloat.sqrt({ digits, rounding })(x))),
        )
        return Q.compare(Q.mul(low, low), exact(x)) <= 0 && Q.compare(Q.mul(high, high), exact(x)) >= 0
      }),
    )
  })

  it('converts floats exactly, and back to the nearest', () => {
    const roundTrip = (x) => BigFloat.toNumber(right(BigFloat.fromNumber(x))) === x
    fc.assert(fc.property(Laws.Arbitrary.float64, roundTrip))
    fc.assert(fc.property(bigFloat, (x) => BigFloat.toNumber(x) === Number(show(x))))
    expect(BigFloat.toNumber(big('-1e1000000000'))).toBe(-Infinity)
  })
})

describe('elementary functions', () => {
  // The table holds PARI/GP's values at 1,000 digits, rounded by Python's decimal module.
  it('agree with PARI/GP', () => {
    for (const [name, x, digits, rounding, expected] of functionCases) {
      const settings = { digits, rounding } as BigFloat.Settings
      const result = name === 'pi' ? BigFloat.pi(settings) : BigFloat[name](settings)(big(x))
      expect(shown(result), `${name} ${x}`).toBe(show(big(expected)))
    }
  })

  it('decide a near tie', () => {
    const x = big('4.25914212183600678912449997353532582823393815')
    expect(shown(BigFloat.ln({ digits: 20, rounding: 'half-up' })(x))).toBe('1.4490677601509316343')
  })

  it.each([
    ['exp', '0', '1', '1'],
    ['ln', '1.00', '0', '0'],
    ['sin', '0', '0', '0'],
    ['cos', '0', '1', '1'],
    ['atan', '0', '0', '0'],
    ['exp', '-1e-1000000000', '0.999', '1'],
    ['exp', '1e15', '6.72e+434294481903251', '6.73e+434294481903251'],
    ['ln', '1e1000000000', '2300000000', '2310000000'],
    ['sin', '1e-1000000000', '9.99e-1000000001', '1e-1000000000'],
    ['sin', '1e22', '-0.853', '-0.852'],
    ['sin', '3.14159265358979323846264338327950288', '4.19e-36', '4.2e-36'],
    ['cos', '1e-1000000000', '0.999', '1'],
    ['atan', '-1e1000000000', '-1.58', '-1.57'],
  ])('%s(%s) lies between %s and %s', (name, x, floor, ceiling) => {
    expect(shown(BigFloat[name]({ digits: 3, rounding: 'floor' })(big(x)))).toBe(floor)
    expect(shown(BigFloat[name]({ digits: 3, rounding: 'ceiling' })(big(x)))).toBe(ceiling)
  })
})

describe('bad input', () => {
  const [zero, two, largest] = ['0', '2', '9e1000000000000000'].map(big)

  it('has a tagged error', () => {
    expect(tag(BigFloat.div()(two, zero))).toBe('DivisionByZero')
    expect(tag(BigFloat.pow()(-1)(zero))).toBe('DivisionByZero')
    expect(tag(BigFloat.fromNumber(NaN))).toBe('NotFinite')
    const outside = [
      BigFloat.sqrt()(big('-1')),
      BigFloat.ln()(zero),
      BigFloat.getField({ digits: 0 }),
      BigFloat.getField({ rounding: 'nearest' as never }),
    ]
    for (const result of outside) expect(tag(result)).toBe('OutOfDomain')
    const fractional = [
      BigFloat.getField({ digits: 1.5 }),
      BigFloat.pi({ digits: NaN }),
      BigFloat.pow()(0.5)(two),
      BigFloat.make(1n, 0.5),
      BigFloat.roundToPlaces(0.5)(two),
    ]
    for (const result of fractional) expect(tag(result)).toBe('NotAnInteger')
  })

  it('past a limit is refused', () => {
    const results = [
      BigFloat.getField({ digits: 1_000_001 }),
      BigFloat.exp({ digits: 100_001 })(two),
      BigFloat.parse('1e1000000000000001'),
      BigFloat.parse(`1e-${'9'.repeat(400)}`),
      BigFloat.parse('1'.repeat(1_000_001)),
      BigFloat.add()(largest, largest),
      BigFloat.div()(big('0.1'), largest),
      BigFloat.pow({ digits: 1_000_000 })(10n ** 99n)(two),
      BigFloat.pow()(10n ** 100n)(two),
      BigFloat.exp()(big('-3e15')),
      BigFloat.exp()(largest),
      BigFloat.sin()(largest),
      BigFloat.toPlain(largest),
      BigFloat.toRational(largest),
    ]
    for (const result of results) expect(tag(result)).toBe('LimitExceeded')
  })

  it('makes the dictionary throw', () => {
    const F = right(BigFloat.getField())
    expect(() => F.div(two, zero)).toThrow(RangeError)
    expect(() => F.sqrt(F.neg(two))).toThrow(RangeError)
    expect(() => F.mul(largest, largest)).toThrow(RangeError)
  })
})

describe('the dictionary', () => {
  const F = right(BigFloat.getField())

  it.each(modes)('keeps the laws, rounding %s', (rounding) => {
    expect(failures(Laws.all(right(BigFloat.getField({ rounding })), bigFloat), { runs: 20 })).toEqual([])
  })

  it('keeps them at few and many digits, in matrices and in complex numbers', () => {
    for (const digits of [5, 400])
      expect(failures(Laws.field(right(BigFloat.getField({ digits })), bigFloat), { runs: 20 })).toEqual([])
    expect(failures(Laws.recursive(F, bigFloat), { runs: 5 })).toEqual([])
    expect(failures(Laws.field(Complex.getField(F), Laws.Arbitrary.complex(bigFloat)), { runs: 20 })).toEqual(
      [],
    )
  })

  it('solves a Hilbert system that floats cannot', () => {
    const G = right(BigFloat.getField({ digits: 60 }))
    const hilbert = right(Matrix.makeBy(20, 20, (i, j) => G.inverse(G.fromInteger(BigInt(i + j + 1)))))
    const first = Array.from({ length: 20 }, (_, i) => (i === 0 ? G.one : G.zero))
    expect(shown(BigFloat.round()(right(Matrix.solve(G)(hilbert, first))[0]))).toBe('400')
  })
})

it.each([30, null, { precision: 30 }])('refuses the settings %o', (settings) => {
  expect(left(BigFloat.getField(settings))._tag).toBe('OutOfDomain')
})
