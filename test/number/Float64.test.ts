import fc from 'fast-check'
import * as O from 'fp-ts/lib/Option.js'
import { Float64 } from 'lawful-algebra'
import { expect, it } from 'vitest'
import { left, right } from '../either'
import { holds } from './arbitraries'

it('orders every float, NaN last', () => {
  expect([NaN, 1, Infinity, -Infinity, NaN, 0].sort(Float64.Ord.compare)).toEqual([
    -Infinity,
    0,
    1,
    Infinity,
    NaN,
    NaN,
  ])
  expect([Float64.Eq.equals(0, -0), Float64.Eq.equals(NaN, NaN), Float64.Eq.equals(NaN, 1)]).toEqual([
    true,
    true,
    false,
  ])
})

it('reads back what it prints, bit for bit', () => {
  const survives = (x) => Object.is(right(Float64.parse(Float64.Show.show(x))), x)
  holds(fc.double(), survives)
  expect([-0, NaN, Infinity, -Infinity, 5e-324].every(survives)).toBe(true)
})

it('refuses what Number() would guess at', () => {
  for (const text of ['', ' ', '0x10', '1,5', '.', '1e', '1 2'])
    expect(left(Float64.parse(text))._tag).toBe('ParseError')
  expect(left(Float64.parse('-1e309'))._tag).toBe('NotRepresentable')
  expect(left(Float64.Field.fromDecimal('NaN'))._tag).toBe('ParseError')
  expect(Float64.Field.toDecimal(Infinity)).toEqual(O.none)
})
