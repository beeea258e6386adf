import fc from 'fast-check'
import { Dimension, Float64, Quantity, Rational, Temperature, Units as U } from 'lawful-algebra'
import * as Laws from 'lawful-algebra/laws'
import { expect, it } from 'vitest'

const F = Float64.Field
const R = Rational.Field
const { float64, quantity, rational } = Laws.Arbitrary
const lengths = [U.metre, U.foot, U.inch, U.kilometre]
const angles = [U.degree, U.radian, U.gon]
// One length in several units, each rounded: where an order on rounded values breaks.
const nearTies = quantity(fc.constantFrom(1, 1.1, 1 / 3), lengths).chain((x) =>
  fc.constantFrom(...lengths).map((unit) => Quantity.to(F)(unit)(x)),
)

it.each([
  ['Eq of floats', Laws.eq(Quantity.getEq(F)(Dimension.Length), nearTies)],
  ['Ord of near ties', Laws.ord(Quantity.getOrd(F)(Dimension.Length), nearTies)],
  ['Ord of floats', Laws.ord(Quantity.getOrd(F)(Dimension.Length), quantity(float64, lengths))],
  ['Ord of rational angles', Laws.ord(Quantity.getOrd(R)(Dimension.Angle), quantity(rational, angles))],
  [
    'Ord of temperatures',
    Laws.ord(
      Temperature.getOrd(F),
      quantity(float64, [U.celsius, U.fahrenheit, U.kelvin, U.rankine, U.deltaFahrenheit]),
    ),
  ],
  [
    'VectorSpace',
    Laws.vectorSpace(Quantity.getVectorSpace(R)(U.metre), {
      vectors: quantity(rational, lengths),
      scalars: rational,
    }),
  ],
])('%s is lawful', (_, ruleSet) => {
  expect(Laws.check(ruleSet, { seed: 1, runs: 25 }).results.filter((result) => !result.passed)).toEqual([])
})
