import fc from 'fast-check'
import {
  BigFloat,
  Codec,
  Dimension,
  Float64,
  Metric,
  Quantity,
  Rational,
  Statistic as S,
  Summary,
  Units as U,
  Window,
} from 'lawful-algebra'
import * as Laws from 'lawful-algebra/laws'
import { expect, it } from 'vitest'
import { right } from '../either'
import { at, fraction, seconds, statistics } from '../measurement/samples'
import { describeCodec, expectSound, mutated, refused, sample, throughText } from './harness'

const F = Float64.Field
const Q = Rational.Field
const D = right(BigFloat.getField({ digits: 12 }))
const metrics = fc.constantFrom(Metric.discrete(U.metre), Metric.continuous(U.metre))
const feed = (window, samples) =>
  samples.reduce((state, next) => right(Window.step(F)(state, next))[0], window)
const [summaries, windows] = [Codec.summary(F)(Codec.Float64), Codec.window(F)(Codec.Float64)]
const tagOf = (codec, json) => refused(codec, json)[0].error._tag

const streams = fc
  .record({
    metric: metrics,
    statistic: fc.constantFrom(...statistics),
    frequency: fc.integer({ min: 1, max: 3 }),
    extent: fc.integer({ min: 2, max: 12 }),
    bySize: fc.boolean(),
    steps: fc.array(fc.tuple(fc.constantFrom(0, 0.1, 1, 1, 15), fc.nat(1e6)), { maxLength: 40, size: 'max' }),
    cut: fc.nat(30),
  })
  .map(({ extent, bySize, steps, cut, ...options }) => {
    let time = 0
    const samples = steps.map(([gap, n]) => at((time += gap), n / 7))
    const empty = bySize ? Window.ofSize(F)(extent, options) : Window.ofDuration(F)(seconds(extent), options)
    return [feed(right(empty), samples.slice(0, cut)), samples.slice(cut)]
  })

describeCodec('metric', Codec.metric(), { value: Metric.continuous(U.celsius), arbitrary: metrics })
describeCodec('statistic', Codec.Statistic, {
  value: S.quantile(0.95),
  arbitrary: fc.constantFrom(...statistics),
})
describeCodec('summary', summaries, {
  value: right(Summary.fromQuantities(F)(U.metre)([1, 4].map((x) => Quantity.make(x, U.metre)))),
  arbitrary: metrics.chain((metric) =>
    Laws.Arbitrary.summary(F, metric, fc.double({ noNaN: true, noDefaultInfinity: true })),
  ),
  runs: 200,
})
describeCodec('window', windows, {
  value: feed(
    right(
      Window.ofDuration(F)(seconds(10), {
        metric: Metric.continuous(U.metre),
        statistic: S.mean,
        frequency: 2,
      }),
    ),
    [at(0, 1), at(1, 2), at(11.5, 3), at(15, 4)],
  ),
  arbitrary: streams.map(([window]) => window),
  equals: (a, b) => JSON.stringify(windows.encode(a)) === JSON.stringify(windows.encode(b)),
})

it('restores a window that goes on with the same bits', () => {
  const goesOn = ([window, rest]) => {
    expect([...Window.scan(F)(throughText(windows, window))(rest)]).toEqual([...Window.scan(F)(window)(rest)])
  }
  fc.assert(fc.property(streams, goesOn), { numRuns: 150 })
})

it.each([
  ['rationals', Q, Codec.Rational],
  ['decimals', D, Codec.BigFloat],
])('restores summaries of %s, and is sound on their damaged JSON', (_, G, element) => {
  const codec = Codec.summary(G)(element)
  const values = fc.bigInt(-999n, 999n).map((n) => G.div(G.fromInteger(n), G.fromInteger(7n)))
  const restores = (s) => {
    expect(Summary.getEq(G).equals(throughText(codec, s), s)).toBe(true)
  }
  fc.assert(
    fc.property(
      metrics.chain((metric) => Laws.Arbitrary.summary(G, metric, values)),
      restores,
    ),
    { numRuns: 40 },
  )
  const json = { ...sample('window'), statistic: 'variance' }
  fc.assert(
    fc.property(mutated(json), (damaged) => expectSound(Codec.window(G)(element), damaged)),
    { numRuns: 60 },
  )
})

it('refuses states that no stream leads to', () => {
  const window = (changes) => tagOf(windows, { ...sample('window'), ...changes })
  expect(window({ samples: sample('window').samples.toReversed() })).toBe('OutOfOrder')
  expect(window({ samples: [['1', 'NaN']] })).toBe('NotFinite')
  for (const changes of [
    { seen: 2 },
    { size: 3 },
    { since: '2' },
    { since: null },
    { duration: '1' },
    { duration: '99' },
  ])
    expect(window(changes)).toBe('OutOfDomain')
  const { metric, moments } = sample('summary')
  for (const changes of [
    { count: 3 },
    { minimum: 5 },
    { total: [50, 0] },
    { squares: [-1, 0] },
    { squares: [5, 0] },
  ])
    expect(tagOf(summaries, { metric, moments: { ...moments, ...changes } })).toBe('OutOfDomain')
})

it('narrows to a dimension and a statistic', () => {
  expect(
    refused(Codec.window(F)(Codec.Float64, { expected: Dimension.Mass }), sample('window'))[0].path,
  ).toEqual(['metric', 'unit'])
  expect(tagOf(Codec.window(F)(Codec.Float64, { statistic: S.median }), sample('window'))).toBe('OutOfDomain')
})

it('refuses numbers whose sums would overflow or take too long', () => {
  const json = {
    ...sample('window'),
    statistic: 'variance',
    samples: [
      ['1', '1e900000000000000'],
      ['2', '1'],
      ['3', '1'],
    ],
  }
  expect(tagOf(Codec.window(D)(Codec.BigFloat), json)).toBe('LimitExceeded')
  const samples = Array.from({ length: 1000 }, (_, i) => [
    `${i}`,
    Rational.Show.show(fraction(`1/${1e9 + i}`)),
  ])
  expect(tagOf(Codec.window(Q)(Codec.Rational), { ...json, seen: 1000, samples })).toBe('LimitExceeded')
})
