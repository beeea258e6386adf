import fc from 'fast-check'
import * as t from 'io-ts'
import { Codec, Matrix, Rational } from 'lawful-algebra'
import * as Laws from 'lawful-algebra/laws'
import { expect, test } from 'vitest'

const same = { equals: Object.is }
const failing = (ruleSet) =>
  Laws.check(ruleSet, { seed: 1, runs: 60 })
    .results.filter(({ passed }) => !passed)
    .map(({ name }) => name)
const broken = (C, { is = C.is, validate = C.validate, encode = C.encode }) =>
  new t.Type('Broken', is, validate, encode)

test('built-in codecs keep the laws', () => {
  const matrices = Laws.Arbitrary.matrix(2, 2)(Laws.Arbitrary.rational)
  expect(failing(Laws.codec(Codec.Float64, same, fc.double()))).toEqual([])
  expect(failing(Laws.codec(Codec.matrix(Codec.Rational), Matrix.getEq(Rational.Eq), matrices))).toEqual([])
})

const list = Codec.vector(Codec.Float64)
test.each([
  ['encoding gives plain JSON', t.number, fc.constantFrom(1, -0, NaN)],
  [
    'decoding undoes encoding, through text',
    broken(Codec.Integer, { encode: (n) => String(Number(n)) }),
    fc.bigInt(),
  ],
  [
    'any JSON gives errors or a valid value',
    broken(Codec.Integer, { validate: (u) => t.success(BigInt(u)) }),
    fc.bigInt(),
  ],
  [
    'damaged JSON gives errors or a valid value',
    broken(list, { validate: t.array(t.unknown).validate }),
    fc.constant([1, 2]),
  ],
  ['the guard accepts every value', broken(Codec.Integer, { is: (n) => n > 0n }), fc.bigInt()],
  ['inputs are unchanged', broken(list, { encode: (v) => v.splice(0) }), fc.array(fc.nat())],
])('a broken codec is caught by "%s"', (name, codec, arbitrary) => {
  expect(failing(Laws.codec(codec, same, arbitrary))).toContain(`Codec: ${name}`)
})
