import * as E from 'fp-ts/lib/Either.js'
import * as t from 'io-ts'
import { PathReporter } from 'io-ts/lib/PathReporter.js'
import { Codec } from 'lawful-algebra'
import { expect, test } from 'vitest'
import { decoded, refused } from './harness'

const issuesOf = (codec, json) => Codec.standard(codec)['~standard'].validate(json).issues

test('codecs work inside those of io-ts, and with its reporter', () => {
  const Order = t.type({ counts: t.array(Codec.Integer) })
  expect(Order.encode(decoded(Order, { counts: [1, '2'] }))).toEqual({ counts: ['1', '2'] })
  expect(PathReporter.report(Order.decode({ counts: [1n] }))).toEqual([
    'Expected an exact number in a string, or a safe integer, but found a bigint.',
  ])
})

test('paths hold keys and indices, and no step of a union or an intersection', () => {
  const inner = t.intersection([t.type({ 0: t.array(t.union([Codec.Rational, t.null])) }), t.type({})])
  const issues = issuesOf(t.strict({ a: inner }), { a: { 0: ['1', '1/0'] } })
  expect(issues.map(({ path, error }) => [path, error._tag])).toEqual([
    [['a', '0', 1], 'DivisionByZero'],
    [['a', '0', 1], 'UnexpectedJson'],
  ])
})

test('standard keeps the kind of a codec, and leaves the codec alone', () => {
  const Plain = t.type({ name: t.string })
  expect(Codec.standard(Plain).props).toBe(Plain.props)
  expect('~standard' in Plain).toBe(false)
  expect(issuesOf(Plain, {})[0]).toMatchObject({
    path: ['name'],
    message: 'Expected string, but found nothing.',
  })
})

test('a report stays small, however large the input', () => {
  const issues = refused(
    Codec.vector(Codec.vector(Codec.Float64)),
    Array(1000).fill(Array(1000).fill('x'.repeat(1e6))),
  )
  expect(issues).toHaveLength(20)
  expect(JSON.stringify(issues).length).toBeLessThan(20_000)
})

test('inherited keys are not read', () => {
  expect(refused(Codec.complex(Codec.Float64), Object.create({ re: 1, im: 2 }))).toHaveLength(2)
})

test('refine narrows the decoder and the guard, and keeps the error', () => {
  const odd = { _tag: 'Odd', message: 'It must be even.' }
  const Even = Codec.refine((n) => (n % 2n === 0n ? E.right(n) : E.left(odd)))(Codec.Integer)
  expect([Even.is(2n), Even.is(3n), decoded(Even, '4')]).toEqual([true, false, 4n])
  expect(refused(Even, '3')[0].error).toStrictEqual(odd)
})
