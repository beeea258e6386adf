import { Float64, Polynomial } from 'lawful-algebra'
import { expect, it } from 'vitest'
import { left } from '../either'

const F = Float64.Field
const of = Polynomial.fromCoefficients(F)

it.each([Infinity, -Infinity, NaN])('refuses a divisor that leads with %d', (lead) => {
  for (const dividend of [of([1, 2, 3]), of([1])])
    expect(left(Polynomial.divMod(F)(dividend, of([1, lead])))).toMatchObject({
      _tag: 'NotFinite',
      index: [1],
    })
})
