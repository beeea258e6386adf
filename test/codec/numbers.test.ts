import fc from 'fast-check'
import { Ball, BigFloat, Codec, Complex, Dual, Interval, Modular, Quaternion, Rational } from 'lawful-algebra'
import { Arbitrary } from 'lawful-algebra/laws'
import { expect, test } from 'vitest'
import { right } from '../either'
import { decoded, describeCodec, refused } from './harness'

const decimal = (text) => right(BigFloat.parse(text))
const mod7 = Codec.modular(right(Modular.getRing(7n)))

describeCodec('float64', Codec.vector(Codec.Float64), {
  value: [0.1, -0, NaN, Infinity, -Infinity, 5e-324],
  arbitrary: fc.array(fc.double()),
})
describeCodec('integer', Codec.Integer, { value: -(2n ** 64n) - 1n, arbitrary: Arbitrary.integer })
describeCodec('rational', Codec.Rational, {
  value: right(Rational.make(-22n, 7n)),
  arbitrary: Arbitrary.rational,
})
describeCodec('big-float', Codec.vector(Codec.BigFloat), {
  value: ['-1.25', '1e400', '0'].map(decimal),
  arbitrary: fc.array(Arbitrary.bigFloat),
  equals: (a, b) => a.length === b.length && a.every((x, i) => BigFloat.Eq.equals(x, b[i])),
})
describeCodec('modular', mod7, { value: 5n, arbitrary: fc.bigInt(0n, 6n) })
describeCodec('complex', Codec.complex(Codec.Float64), {
  value: Complex.make(1.5, -0),
  arbitrary: Arbitrary.complex(fc.double()),
})
describeCodec('quaternion', Codec.quaternion(Codec.Integer), {
  value: Quaternion.make(1n, 2n, 3n, -4n),
  arbitrary: Arbitrary.quaternion(Arbitrary.integer),
})
describeCodec('dual', Codec.dual(Codec.Float64), {
  value: Dual.make(2, 0.5),
  arbitrary: Arbitrary.dual(fc.double()),
})
describeCodec('interval', Codec.Interval, {
  value: right(Interval.make(0.1, Infinity)),
  arbitrary: Arbitrary.interval,
})
describeCodec('ball', Codec.Ball, {
  value: right(Ball.make(decimal('3.14'), decimal('0.005'))),
  arbitrary: Arbitrary.ball,
  equals: Ball.Eq.equals,
})

test.each([
  [Codec.Rational, '6/-4', '-3/2'],
  [Codec.Rational, '0.25', '1/4'],
  [Codec.Rational, '1e-3', '1/1000'],
  [Codec.Rational, 12, '12'],
  [Codec.Integer, '+007', '7'],
  [Codec.BigFloat, '1e999999999999', '1e+999999999999'],
  [mod7, '-1', '6'],
])('decoding gives the normal form, case %#', (codec, json, normal) => {
  expect(codec.encode(decoded(codec, json))).toBe(normal)
})

test.each([
  [Codec.Float64, JSON.parse('1e999'), 'UnexpectedJson'],
  [Codec.Float64, '', 'UnexpectedJson'],
  [Codec.Integer, 2 ** 53, 'UnexpectedJson'],
  [Codec.Integer, '1e99999', 'ParseError'],
  [Codec.Integer, '9'.repeat(1_000_001), 'LimitExceeded'],
  [Codec.Rational, 0.1, 'UnexpectedJson'],
  [Codec.Rational, '1/0', 'DivisionByZero'],
  [Codec.Rational, '1e−99999', 'LimitExceeded'],
  [Codec.Rational, `1/${'7'.repeat(200_000)}`, 'LimitExceeded'],
  [Codec.Interval, { lower: 2, upper: 1 }, 'InvalidBounds'],
  [Codec.Interval, { lower: 'NaN', upper: 1 }, 'InvalidBounds'],
  [Codec.Ball, { midpoint: '1', radius: '-1' }, 'OutOfDomain'],
])('bad numbers are refused, case %#', (codec, json, tag) => {
  expect(refused(codec, json)[0].error._tag).toBe(tag)
})
