import fc from 'fast-check'
import { Float64, Metric, Quantity, Rational, Statistic as S, Units as U, Window } from 'lawful-algebra'
import { expect, it } from 'vitest'
import { left, right } from '../either'
import { at, fraction, seconds, statistics } from './samples'

const F = Float64.Field
const Q = Rational.Field
const discrete = Metric.discrete(U.metre)
const continuous = Metric.continuous(U.metre)
const means = { metric: discrete, statistic: S.mean }
const step = Window.step(F)
const brief = (output) => (output._tag === 'Left' ? output.left._tag : output.right.value.value)
const run = (window, samples) => [...Window.scan(F)(right(window))(samples)].map(brief)
const counting = (n) => Array.from({ length: n }, (_, i) => at(i, i))

it('emits only when full, and spans its oldest to its newest time', () => {
  const outputs = [...Window.scan(F)(right(Window.ofSize(F)(3, means)))(counting(4))].map(right)
  expect(outputs).toEqual(
    [1, 2].map((x) => ({ value: Quantity.make(x, U.metre), from: seconds(x - 1), to: seconds(x + 1) })),
  )
})

it('restarts its counter whether or not it was ready', () => {
  expect(run(Window.ofSize(F)(3, { ...means, frequency: 2 }), counting(7))).toEqual([2, 4])
})

it('includes both ends of a duration, exactly', () => {
  const window = Window.ofDuration(F)(Quantity.make(200, U.millisecond), means)
  expect(run(window, [at(0.1, 1), at(0.2, 2), at(0.3, 3), at(0.4, 4), at(9, 7)])).toEqual([2, 3, 7])
})

it('carries the last continuous value into the window', () => {
  const window = Window.ofDuration(F)(seconds(10), { ...means, metric: continuous })
  expect(run(window, [at(0, 1), at(11, 10), at(15, 3), at(99, 0)])).toEqual([1, 4.6, 3])
})

it('does not drift once a huge value has left', () => {
  const samples = [1e300, 0.1, 0.1, 0.1, 0.1].map((x, i) => at(i, x))
  expect(run(Window.ofSize(F)(3, means), samples).slice(1)).toEqual([0.1, 0.1])
})

it('goes on after bad samples, and after values that have no statistic', () => {
  const bad = [
    at(2, 1, U.second),
    { ...at(2, 1), time: Quantity.make(2, U.metre) },
    at(0, 1),
    at(2, NaN),
    at(Infinity, 1),
    at(2, 1e308, U.kilometre),
  ]
  const errors = [
    'IncompatibleUnits',
    'IncompatibleUnits',
    'OutOfOrder',
    'NotFinite',
    'NotFinite',
    'NotFinite',
  ]
  expect(run(Window.ofSize(F)(2, means), [at(1, 1), ...bad, at(1, 3)])).toEqual([...errors, 2])
  const geometric = Window.ofSize(F)(2, { ...means, statistic: S.geometricMean })
  expect(run(geometric, [at(0, -1), at(1, 2), at(2, 8)])).toEqual(['OutOfDomain', 4])
})

it.each([S.mean, S.median])('leaves old states valid, and clears, for %j', (statistic) => {
  const empty = right(Window.ofSize(F)(3, { ...means, statistic }))
  const old = counting(5).reduce((window, sample) => right(step(window, sample))[0], empty)
  const copy = structuredClone(old)
  expect([5, 2].map((x) => brief(right(step(old, at(5, x)))[1].value))).toEqual([4, 3])
  expect(old).toEqual(copy)
  expect(Window.clear(old)).toEqual(empty)
})

it('refuses bad settings', () => {
  const windows = [
    Window.ofSize(F)(0, means),
    Window.ofSize(F)(1, { ...means, metric: continuous }),
    Window.ofSize(F)(2, { ...means, frequency: 0 }),
    Window.ofSize(F)(2, { ...means, statistic: S.quantile(2) }),
    Window.ofDuration(F)(seconds(0), means),
  ]
  for (const window of windows) expect(left(window)._tag).toBe('OutOfDomain')
  expect(left(Window.ofSize(F)(1.5, means))._tag).toBe('NotAnInteger')
  expect(left(Window.ofDuration(F)(Quantity.make(1, U.metre), means))._tag).toBe('IncompatibleUnits')
})

it('reads an endless async stream lazily, and closes it', async () => {
  let closed = false
  const endless = async function* () {
    try {
      for (let i = 0; ; i++) yield at(i, i)
    } finally {
      closed = true
    }
  }
  const values = []
  for await (const output of Window.scanAsync(F)(right(Window.ofSize(F)(2, means)))(endless()))
    if (values.push(brief(output)) === 2) break
  expect([values, closed]).toEqual([[0.5, 1.5], true])
})

it('keeps the median of a long rising stream', () => {
  const outputs = run(
    Window.ofSize(F)(10_001, { ...means, statistic: S.median, frequency: 10_000 }),
    counting(30_000),
  )
  expect(outputs).toEqual([14_999, 24_999])
})

// The definitions, written out over plain pairs of a value and a whole weight.
const fromScratch = ({ _tag, p, population }, pairs, isDiscrete) => {
  const xs = pairs.flatMap(([x, weight]) => Array(weight).fill(x)).sort((a, b) => a - b)
  const n = xs.length
  const average = (f) => xs.reduce((sum, x) => sum + f(x), 0) / n
  if (n === 0) return 'NoTimeCovered'
  if (_tag === 'Minimum' || _tag === 'Maximum') return xs.at(_tag === 'Minimum' ? 0 : -1)
  if (_tag === 'Quantile') {
    if (!isDiscrete) return xs[Math.max(0, Math.ceil(p * n - 1e-9) - 1)]
    const rank = p * (n - 1)
    return xs[Math.floor(rank)] + (rank % 1) * (xs[Math.ceil(rank)] - xs[Math.floor(rank)])
  }
  const mean = average((x) => x)
  if (_tag === 'Mean') return mean
  if (_tag.endsWith('Mean') && xs[0] < 0) return 'OutOfDomain'
  if (_tag === 'GeometricMean') return Math.exp(average(Math.log))
  if (_tag === 'HarmonicMean') return 1 / average((x) => 1 / x)
  const divisor = isDiscrete && !population ? n - 1 : n
  const variance = (average((x) => (x - mean) ** 2) * n) / divisor
  return divisor === 0 ? 'NoData' : _tag === 'Variance' ? variance : Math.sqrt(variance)
}

const expectedOf = ({ points, extent, bySize, metric, statistic, frequency }) =>
  points.flatMap(([now], i) => {
    if ((i + 1) % frequency !== 0 || (bySize ? i + 1 < extent : now - points[0][0] < extent)) return []
    const seen = points.slice(bySize ? i + 1 - extent : 0, i + 1)
    const from = bySize ? seen[0][0] : now - extent
    const weight = (t, k) =>
      metric === discrete ? Number(t >= from) : Math.max(0, (seen[k + 1]?.[0] ?? now) - Math.max(t, from))
    return [
      fromScratch(
        statistic,
        seen.map(([t, x], k) => [x, weight(t, k)]),
        metric === discrete,
      ),
    ]
  })

const cases = (choices) =>
  fc.record({
    points: fc
      .array(fc.tuple(fc.constantFrom(0, 1, 1, 2, 3, 12), fc.integer({ min: -1, max: 20 })), {
        maxLength: 50,
        size: 'max',
      })
      .map((gaps) =>
        gaps.reduce((points, [gap, x]) => [...points, [(points.at(-1)?.[0] ?? 0) + gap, x]], []),
      ),
    extent: fc.integer({ min: 2, max: 20 }),
    bySize: fc.boolean(),
    metric: fc.constantFrom(discrete, continuous),
    statistic: fc.constantFrom(...choices),
    frequency: fc.integer({ min: 1, max: 3 }),
  })

const rationalValued = statistics.filter(({ _tag }) => _tag !== 'Deviation' && _tag !== 'GeometricMean')

it.each([
  ['floats', F, Number, Number, statistics, 500],
  ['rationals', Q, fraction, Rational.toNumber, rationalValued, 150],
])('agrees with recomputing from scratch over %s', (_, G, read, toNumber, choices, numRuns) => {
  const agrees = (given) => {
    const { points, extent, bySize } = given
    const window = bySize
      ? Window.ofSize(G)(extent, given)
      : Window.ofDuration(G)(seconds(read(extent)), given)
    const outputs = [...Window.scan(G)(right(window))(points.map((point) => at(...point.map(read))))].map(
      brief,
    )
    expect(outputs.map((x) => (typeof x === 'string' ? x : toNumber(x)))).toEqual(
      expectedOf(given).map((x) => (typeof x === 'string' ? x : expect.closeTo(x, 10))),
    )
  }
  fc.assert(fc.property(cases(choices), agrees), { numRuns })
})

it.each([discrete, continuous])('has the quantiles of a wide $scope window', (metric) => {
  const values = fc.sample(fc.nat(150), { numRuns: 1500, seed: 1 })
  // The values drift, so that parts of the tree fill up while others empty.
  const points = values.map((x, i) => [2 * i + (x % 2), x + Math.floor(i / 4)])
  const samples = points.map((point) => at(...point))
  for (const statistic of [S.median, S.quantile(0.75)]) {
    const given = { points, extent: 300, bySize: true, metric, statistic, frequency: 10 }
    const expected = expectedOf(given)
    expect(run(Window.ofSize(F)(300, given), samples)).toEqual(expected)
    expect(right(S.ofSamples(F)(statistic, metric)(samples.slice(-300))).value).toBe(expected.at(-1))
  }
})
