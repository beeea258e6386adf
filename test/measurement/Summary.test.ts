import fc from 'fast-check'
import { Float64, Metric, Quantity, Rational, Statistic as S, Summary, Units as U } from 'lawful-algebra'
import * as Laws from 'lawful-algebra/laws'
import { expect, it } from 'vitest'
import { left, right } from '../either'
import { at, fraction, seconds } from './samples'

const F = Float64.Field
const Q = Rational.Field
const metres = (xs) => xs.map((x) => Quantity.make(x, U.metre))
const summarize = (G, xs) => right(Summary.fromQuantities(G)(U.metre)(metres(xs)))

it.each([Metric.discrete(U.metre), Metric.continuous(U.celsius)])(
  '$scope summaries are a monoid',
  (metric) => {
    const summaries = Laws.Arbitrary.summary(Q, metric, Laws.Arbitrary.rational)
    const { results } = Laws.check(Laws.monoid(Summary.getMonoid(Q)(metric), Summary.getEq(Q), summaries), {
      seed: 1,
      runs: 25,
    })
    expect(results.filter((result) => !result.passed)).toEqual([])
  },
)

it('merges shards into the summary of the whole', () => {
  const shard = fc.array(fc.integer({ min: -50, max: 50 }).map(fraction), { minLength: 1, maxLength: 6 })
  const merges = (a, b) => {
    const merged = right(Summary.merge(Q)(summarize(Q, b), summarize(Q, a)))
    expect(Summary.count(merged)).toBe(a.length + b.length)
    for (const statistic of [S.mean, S.variance, S.populationVariance, S.minimum, S.maximum])
      expect(Summary.get(Q)(statistic)(merged)).toEqual(
        S.ofQuantities(Q)(statistic, U.metre)(metres([...a, ...b])),
      )
  }
  fc.assert(fc.property(shard, shard, merges), { numRuns: 40 })
})

it('merges spans of a continuous metric', () => {
  const part = (from, to) =>
    right(
      Summary.fromSamples(F)(Metric.continuous(U.metre), { from: seconds(from), to: seconds(to) })([
        at(0, 1),
        at(6, 10),
      ]),
    )
  expect(right(Summary.get(F)(S.mean)(right(Summary.merge(F)(part(0, 7), part(7, 10))))).value).toBe(4.6)
})

it('keeps a small spread about a large mean, one value at a time', () => {
  const M = Summary.getMonoid(F)(Metric.discrete(U.metre))
  const total = Array.from({ length: 3000 }, (_, i) => summarize(F, [1e15 + (i % 3)])).reduce(
    M.concat,
    M.empty,
  )
  expect(right(Summary.get(F)(S.mean)(total)).value).toBe(1e15 + 1)
  expect(right(Summary.get(F)(S.populationVariance)(total)).value).toBeCloseTo(2 / 3, 15)
})

it('refuses to read an empty summary, and to merge two metrics', () => {
  const { empty, concat } = Summary.getMonoid(F)(Metric.discrete(U.foot))
  expect(left(Summary.get(F)(S.mean)(empty))._tag).toBe('NoData')
  expect(left(Summary.merge(F)(empty, summarize(F, [1])))._tag).toBe('DifferentMetrics')
  expect(() => concat(empty, summarize(F, [1]))).toThrow(RangeError)
})
