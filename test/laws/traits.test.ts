import fc from 'fast-check'
import { Ball, BigFloat, Complex, Dual, Float64, Interval, Rational } from 'lawful-algebra'
import * as Laws from 'lawful-algebra/laws'
import { describe, expect, it } from 'vitest'
import { right } from '../either'
import { failures } from './outcome'
import { wrapped } from './wrapped'

const { ball, bigFloat, complex, dual, float64, interval } = Laws.Arbitrary
const [F, Q, I] = [Float64.Field, Rational.Field, Interval.Field]
const wholes = fc.bigInt(-3n, 3n).map(Q.fromInteger)

const types = [
  ['intervals', I, interval],
  ['balls of 50 digits', right(Ball.getField({ digits: 50 })), ball],
  ['balls of 3 digits', right(Ball.getField({ digits: 3 })), ball],
  ['decimals of 20 digits', right(BigFloat.getField({ digits: 20 })), bigFloat],
  ['float duals', Dual.getField(F), dual(float64)],
  ['rational duals', Dual.getField(Q), dual(wholes)],
]
const complexes = types
  .slice(0, -1)
  .map(([name, R, part]) => [`complex ${name}`, Complex.getField(R), complex(part)])

describe('numbers that know their error keep the laws that they claim', () => {
  it.each([
    ...types,
    ...complexes,
    ['duals of complex floats', Dual.getField(Complex.getField(F)), dual(complex(float64))],
    ['balls of 1 digit', right(Ball.getField({ digits: 1 })), ball],
    ['duals of duals', Dual.getField(Dual.getField(F)), dual(dual(float64))],
    ['duals of intervals', Dual.getField(I), dual(interval)],
    ["a user's enclosure", wrapped(I), interval.map((set) => ({ set }))],
  ])('%s', (_, R, arbitrary) => {
    expect(failures(Laws.all(R, arbitrary), { runs: 10 })).toEqual([])
  })

  it.each([...types.map((type) => [...type, [0, 3]]), ...complexes.map((type) => [...type, [2]])])(
    'in matrices of %s',
    (_, R, arbitrary, sizes) => {
      expect(failures({ ...Laws.recursive(R, arbitrary, { sizes }), parents: [] }, { runs: 3 })).toEqual([])
    },
  )

  it('and are asked for no others', () => {
    const classes = (R) => new Set(Laws.list(Laws.field(R, fc.nat())).map((law) => law.name.split(':')[0]))
    for (const [R, added] of [
      [I, 'Enclosure'],
      [Complex.getField(I), 'Enclosure'],
      [Dual.getField(Q), 'Dual'],
    ]) {
      expect(classes(R)).toContain(added)
      expect(classes(R)).not.toContain('DivisionRing')
      expect(classes(R)).not.toContain('EuclideanRing')
    }
  })
})

it('intervals reach their edge values', () => {
  const drawn = fc.sample(interval, 300)
  expect(drawn.some(({ lower, upper }) => lower === upper)).toBe(true)
  expect(drawn.some(({ lower, upper }) => lower === 0 && upper > 0)).toBe(true)
  expect(drawn).toContainEqual({ lower: -Infinity, upper: Infinity })
})
