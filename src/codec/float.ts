import * as E from '#fp/Either'
import { type Codec, make, unexpected } from './schema'

/** A float in JSON: a number, or the name of one that JSON cannot hold. */
export type FloatJson = number | '-0' | 'NaN' | 'Infinity' | '-Infinity'

const isName = (value: unknown): boolean =>
  value === '-0' || value === 'NaN' || value === 'Infinity' || value === '-Infinity'

/**
 * A float as a JSON number, or as `"-0"`, `"NaN"`, `"Infinity"` or `"-Infinity"`. A bare number too large
 * for a float, such as `1e999`, is refused.
 *
 * @example
 * assert.deepStrictEqual([0.1, -0, 1 / 0].map(Codec.Float64.encode), [0.1, '-0', 'Infinity'])
 */
export const Float64: Codec<number, FloatJson> = /* @__PURE__ */ make<number, FloatJson>(
  'Float64',
  (value) => typeof value === 'number',
  (value, context) =>
    Number.isFinite(value) || isName(value)
      ? E.right(Number(value))
      : unexpected(
          value,
          context,
          'a finite number, or one of the strings "-0", "NaN", "Infinity" and "-Infinity"',
        ),
  (x) => (Object.is(x, -0) ? '-0' : Number.isFinite(x) ? x : (String(x) as FloatJson)),
)
