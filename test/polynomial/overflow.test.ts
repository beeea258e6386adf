import { BigFloat, Polynomial } from 'lawful-algebra'
import { expect, it } from 'vitest'
import { left, right } from '../either'

const F = right(BigFloat.getField({}))
const [huge, tiny] = ['1e900000000000000', '1e-900000000000000'].map((text) => right(BigFloat.parse(text)))
const [steep, flat] = [huge, tiny].map((slope) => Polynomial.fromCoefficients(F)([F.one, slope]))

it.each([
  ['pow', () => Polynomial.pow(F)(2)(steep)],
  ['compose', () => Polynomial.compose(F)(steep, steep)],
  ['divMod', () => Polynomial.divMod(F)(steep, flat)],
  [
    'interpolate',
    () =>
      Polynomial.interpolate(F)([
        [F.zero, F.zero],
        [tiny, huge],
      ]),
  ],
])('%s returns an exponent past the limit as an error', (_, run) => {
  expect(left(run())._tag).toBe('NotRepresentable')
})
