import { Float64, Quantity, Units } from 'lawful-algebra'
import { expect, it } from 'vitest'
import { left } from '../either'

const F = Float64.Field

it('refuses a whole part that overflows', () => {
  const far = Quantity.make(1e308, Units.metre)
  expect(left(Quantity.divRem(F)(far, Quantity.make(1, Units.foot)))._tag).toBe('NotRepresentable')
  expect(left(Quantity.split(F)([Units.foot, Units.inch])(far))._tag).toBe('NotRepresentable')
})
