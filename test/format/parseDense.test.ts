import {
  Complex,
  Field,
  Float64,
  Integer,
  Matrix,
  MatrixMarket,
  Modular,
  Rational,
  Ring,
} from 'lawful-algebra'
import { describe, expect, it } from 'vitest'
import { left, right } from '../either'

const F = Float64.Field
const C = Complex.getField(F)
// A slash in a body stands for a line break.
const file = (banner, body) => `%%MatrixMarket matrix ${banner}\n${body.replaceAll(' / ', '\n')}\n`
const rowsOf = (R, text, options?) => Matrix.toRows(right(MatrixMarket.parseDense(R, options)(text)))
const single = (text) => file('array real general', `1 1 / ${text}`)
const entry = (R, text) => rowsOf(R, single(text))[0][0]
const failure = (R, text) => left(MatrixMarket.parseDense(R)(text))

describe('layouts', () => {
  it.each([
    ['array real general', '2 3 / 1 / 2 / 3 / 4 / 5 / 6', '[[1,3,5],[2,4,6]]'],
    ['array integer symmetric', '3 3 / 1 / 2 / 3 / 4 / 5 / 6', '[[1,2,3],[2,4,5],[3,5,6]]'],
    ['array real skew-symmetric', '3 3 / 1 / 0 / 3', '[[0,-1,0],[1,0,-3],[0,3,0]]'],
    ['array real skew-symmetric', '1 1', '[[0]]'],
    ['array real skew-symmetric', '0 0', '[]'],
    ['array real general', '2 0', '[[],[]]'],
    ['array double general', '1 1 / 7', '[[7]]'],
    ['array integer general', '1 2 / 7.0 / 1e3', '[[7,1000]]'],
    ['array complex general', '1 1 / 7 -0.0D+00', '[[7]]'],
    ['coordinate real general', '2 3 2 / 2 3 -.5 / 1 1 +4.', '[[4,0,0],[0,0,-0.5]]'],
    ['coordinate real symmetric', '2 2 2 / 1 1 1 / 2 1 3', '[[1,3],[3,0]]'],
    ['coordinate real hermitian', '2 2 1 / 2 1 3', '[[0,3],[3,0]]'],
    ['coordinate real skew-symmetric', '2 2 2 / 1 1 0 / 1 2 3', '[[0,3],[-3,0]]'],
    ['coordinate pattern symmetric', '2 2 1 / 2 1', '[[0,1],[1,0]]'],
  ])('%s: %s', (banner, body, rows) => {
    expect(rowsOf(F, file(banner, body))).toEqual(JSON.parse(rows))
  })

  it.each([
    ['array complex hermitian', '2 2 / 1 0 / 2 3 / 4 0', '1,0 2,-3 2,3 4,0'],
    ['coordinate complex symmetric', '2 2 1 / 2 1 2 3', '0,0 2,3 2,3 0,0'],
    ['coordinate complex skew-symmetric', '2 2 1 / 2 1 2 3', '0,0 -2,-3 2,3 0,0'],
    ['array real general', '1 1 / 2.5', '2.5,0'],
  ])('%s as complex numbers', (banner, body, entries) => {
    const parts = rowsOf(C, file(banner, body)).flatMap((row) => row.map(({ re, im }) => `${re},${im}`))
    expect(parts.join(' ')).toBe(entries)
  })

  it('adds up repeated entries on request', () => {
    const text = file('coordinate real skew-symmetric', '2 2 2 / 2 1 1 / 2 1 2')
    expect(rowsOf(F, text, { duplicates: 'sum' }).flat()).toEqual([0, -3, 3, 0])
  })

  it.each(['\n', '\r\n', '\r'])('reads an untidy file whose lines end in %j', (end) => {
    const lines = [
      '',
      '%%matrixmarket MATRIX  Array Real General ',
      '%',
      ' 2\t1',
      '',
      '1% one',
      '% é',
      '\u00a02',
    ]
    expect(rowsOf(F, Buffer.from(`\ufeff${lines.join(end)}`, 'utf16le'))).toEqual([[1], [2]])
    expect(failure(F, [...lines, '3'].join(end)).line).toBe(9)
  })
})

describe('number types', () => {
  const bare = ({ zero, one, add, sub, mul, equals }) => ({ zero, one, add, sub, mul, equals })
  const userField = (R) => Field.make({ ...bare(R), div: R.div })
  const F7 = right(Modular.getField(7n))

  it.each([
    ['0.1', '1/10'],
    ['-1.25D+01', '-25/2'],
    ['1.0000000000000000000001', `${10n ** 22n + 1n}/${10n ** 22n}`],
    ['0.5-100', `1/${2n * 10n ** 100n}`],
  ])('reads %s exactly, with or without fromDecimal', (text, fraction) => {
    expect(Rational.Show.show(entry(Rational.Field, text))).toBe(fraction)
    expect(Rational.Show.show(entry(userField(Rational.Field), text))).toBe(fraction)
  })

  it.each([Integer.EuclideanRing, Ring.make(bare(Integer.EuclideanRing))])('reads integers (%#)', (Z) => {
    expect(entry(Z, '9007199254740993.0')).toBe(9007199254740993n)
    expect(failure(Z, single('1.5'))).toMatchObject({ _tag: 'NotRepresentable', line: 3 })
  })

  it('divides modulo a prime where it can', () => {
    expect([F7, userField(F7)].map((R) => entry(R, '0.5'))).toEqual([4n, 4n])
    const F5 = right(Modular.getField(5n))
    for (const R of [F5, userField(F5)]) {
      expect(entry(R, '0.5')).toBe(3n)
      expect(failure(R, single('0.1'))._tag).toBe('NotRepresentable')
    }
  })

  it('does not let an overflow in a type that rounds turn an entry into zero', () => {
    expect(entry(userField(F), '0.1')).toBe(0.1)
    expect(failure(userField(F), single('1.2345678901234567e-300'))._tag).toBe('NotRepresentable')
  })

  it('never drops an imaginary part, even one that the type would make zero', () => {
    expect(failure(F7, file('array complex general', '1 1 / 1 7')).message).toMatch(/needs a complex/)
  })

  it('refuses a huge exponent', () => {
    for (const R of [Rational.Field, userField(Rational.Field)]) {
      expect(failure(R, single('1e999999999'))).toMatchObject({ _tag: 'LimitExceeded', line: 3 })
      expect(failure(R, single('1d999999999'))).toMatchObject({ _tag: 'LimitExceeded', line: 3 })
    }
  })
})

describe('bad files', () => {
  it.each([
    ['array real', '1 1 / 1', 'ParseError', 1, /a banner/],
    ['array real upper', '1 1 / 1', 'ParseError', 1, /one of general/],
    ['array pattern general', '1 1', 'InvalidFile', 1, /coordinate format/],
    ['coordinate pattern skew-symmetric', '1 1 0', 'InvalidFile', 1, /no signs/],
    ['array real general', '% only this', 'InvalidFile', 1, /before its size/],
    ['coordinate real general', '2 2', 'ParseError', 2, /rows columns entries/],
    ['array real general', '-1 2', 'ParseError', 2, /rows columns/],
    ['array real symmetric', '2 3', 'InvalidFile', 2, /square/],
    ['array real general', '1000000000 1000000000', 'LimitExceeded', 2, /limit/],
    ['array real general', `0 ${'9'.repeat(400)}`, 'LimitExceeded', 2, /limit/],
    ['array real general', '8192 8192 / 1', 'InvalidFile', 3, /after 1 of its 67108864/],
    ['coordinate real general', '2 2 99999999999 / 1 1 1', 'InvalidFile', 3, /after 1 of/],
    ['array real general', '1 1 / 1 / 2', 'InvalidFile', 4, /more entries/],
    ['array real general', '2 1 / 1 2', 'ParseError', 3, /"value"/],
    ['coordinate real general', '2 2 1 / 1 1', 'ParseError', 3, /row column value/],
    ['coordinate pattern general', '2 2 1 / 1 1 5', 'ParseError', 3, /"row column"/],
    ['coordinate real general', '2 2 1 / 1.5 1 1', 'ParseError', 3, /row number/],
    ['coordinate real general', '2 2 1 / 0 1 1', 'InvalidFile', 3, /count from 1/],
    ['coordinate real general', '2 2 1 / 1 3 1', 'InvalidFile', 3, /\(1, 3\) lies outside/],
    ['coordinate real symmetric', '2 2 2 / 2 1 1 / 2 1 2', 'InvalidFile', 4, /\(2, 1\).*on line 3/],
    ['coordinate real symmetric', '2 2 2 / 2 1 1 / 1 2 1', 'InvalidFile', 4, /one triangle/],
    ['coordinate real skew-symmetric', '2 2 1 / 1 1 1', 'InvalidFile', 3, /must be zero/],
    ['array complex hermitian', '1 1 / 1 2', 'InvalidFile', 3, /must be real/],
    ['array integer general', '1 1 / 1.5', 'ParseError', 3, /an integer/],
    ['array real general', '1 1 / 1e999', 'NotRepresentable', 3, /too large/],
  ])('%s: %s', (banner, body, _tag, line, message) => {
    const error = failure(C, file(banner, body))
    expect(error).toMatchObject({ _tag, line, message: expect.stringMatching(message) })
    expect(error.message.startsWith(`Line ${line}: `)).toBe(true)
  })

  it.each(['1,5', '0x10', 'NaN', 'Infinity', '1/3', '1e', '1d', '2-3', '1.5\0'])(
    'refuses the value %j',
    (text) => {
      for (const R of [F, Rational.Field]) {
        expect(failure(R, single(text))).toMatchObject({ _tag: 'ParseError', line: 3, text })
      }
    },
  )

  it('refuses an empty file', () => {
    expect(failure(F, new Uint8Array()).message).toBe('Line 1: The file is empty.')
  })
})

it('refuses repeated entries whose sum overflows', () => {
  const text = '%%MatrixMarket matrix coordinate real general\n1 1 2\n1 1 1e308\n1 1 1e308\n'
  const error = left(MatrixMarket.parseDense(Float64.Field, { duplicates: 'sum' })(text))
  expect(error).toMatchObject({ _tag: 'NotRepresentable', line: 4 })
})
