import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { Codec } from 'lawful-algebra'
import { describe, expect, test } from 'vitest'

/** The value of JSON that must decode. */
export const decoded = (codec, json) => {
  const result = codec.decode(json)
  if (result._tag === 'Left')
    throw new Error(`Expected a value, got: ${Codec.issues(result.left)[0].message}`)
  return result.right
}

/** The issues of JSON that must be refused. */
export const refused = (codec, json) => {
  const result = codec.decode(json)
  if (result._tag === 'Right') throw new Error('Expected issues, got a value')
  return Codec.issues(result.left)
}

/** Encodes a value, writes it as JSON text, and reads it back. */
export const throughText = (codec, value) => decoded(codec, JSON.parse(JSON.stringify(codec.encode(value))))

/** The JSON of `samples/NAME.json`. A sample is written by hand and never changes: stored data relies on it. */
export const sample = (name) =>
  JSON.parse(readFileSync(new URL(`samples/${name}.json`, import.meta.url), 'utf8'))

const awkward = fc.constantFrom(
  ...[null, true, 0, -0, -1, 1, 2, 0.5, 1e9, 2 ** 31, 2 ** 32, 2 ** 53 - 1, 1e308, 5e-324, Infinity],
  ...['', '0', '-0', '-1', '1/0', 'NaN', 'Infinity', '-Infinity', '1e999999999', '1e-999999999'],
  ...['__proto__', 'constructor', [], [[]], {}, JSON.parse('{"__proto__":{"polluted":1}}')],
)

const nodes = (json, path = []) => [
  { path, json },
  ...(typeof json === 'object' && json !== null
    ? Object.entries(json).flatMap(([key, child]) => nodes(child, [...path, key]))
    : []),
]

// `change` gives the nodes that take the place of the one at the path: none, one or two.
const edit = (json, [key, ...rest], change) => {
  if (key === undefined) return change(json)
  const entries = Object.entries(json).flatMap(([k, child]) =>
    k === key ? edit(child, rest, change).map((next) => [k, next]) : [[k, child]],
  )
  return [Array.isArray(json) ? entries.map(([, child]) => child) : Object.fromEntries(entries)]
}

/** Valid JSON with one node replaced, dropped, doubled, reversed or, in a string, mistyped. */
export const mutated = (json) => {
  const all = nodes(json)
  const replacement = fc.oneof(
    awkward,
    fc.constantFrom(...all.map((node) => node.json)),
    fc.jsonValue({ maxDepth: 1 }),
  )
  const mistype =
    ([at, letter]) =>
    (old) => [typeof old === 'string' ? old.slice(0, at) + letter + old.slice(at + 1) : old]
  const change = fc.oneof(
    { weight: 3, arbitrary: replacement.map((next) => () => [next]) },
    fc.tuple(fc.nat(8), fc.constantFrom('', ...'09-./e^( ')).map(mistype),
    fc.constantFrom(
      () => [],
      (old) => [old, old],
      (old) => [Array.isArray(old) ? old.toReversed() : old],
    ),
  )
  return fc.tuple(fc.constantFrom(...all), change).map(([{ path }, f]) => edit(json, path, f)[0])
}

/** Whatever the input, a decoder gives readable issues, or a valid value whose JSON is stable. */
export const expectSound = (codec, json) => {
  const result = codec['~standard'].validate(json)
  if (result.issues) {
    expect(result.issues.length).toBeGreaterThan(0)
    for (const { message } of result.issues) expect(message).toMatch(/^.{5,600}$/s)
  } else {
    expect(codec.is(result.value)).toBe(true)
    expect(codec.encode(throughText(codec, result.value))).toEqual(codec.encode(result.value))
  }
  expect({}.polluted).toBeUndefined()
}

/**
 * The tests that every codec passes. `value` is what `samples/NAME.json` means, `arbitrary` gives values for
 * the round trip, and `equals` replaces deep equality.
 */
export const describeCodec = (
  name,
  codec,
  { value, arbitrary = fc.constant(value), equals = undefined, runs = 40 },
) =>
  describe(`the codec of ${name}`, () => {
    const expectSame = (a, b) => (equals ? expect(equals(a, b)).toBe(true) : expect(a).toEqual(b))

    test('reads and writes its committed sample', () => {
      expectSame(decoded(codec, sample(name)), value)
      expect(codec.encode(value)).toEqual(sample(name))
    })

    test('loses nothing through JSON text', () => {
      const roundTrip = (a) => {
        expect(codec.is(a)).toBe(true)
        expectSame(throughText(codec, a), a)
      }
      fc.assert(fc.property(arbitrary, roundTrip), { numRuns: runs })
    })

    test('is sound on arbitrary and on damaged JSON', () => {
      const inputs = fc.oneof(awkward, fc.jsonValue({ maxDepth: 2 }), {
        weight: 4,
        arbitrary: mutated(sample(name)),
      })
      const sound = (json) => {
        expect(typeof codec.is(json)).toBe('boolean')
        expectSound(codec, json)
      }
      fc.assert(fc.property(inputs, sound), { numRuns: 3 * runs })
    })
  })
