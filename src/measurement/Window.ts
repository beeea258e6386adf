/**
 * Sliding windows over a stream of samples, as pure steps. A state never changes, so old ones stay valid.
 *
 * @module
 */
import * as E from '#fp/Either'
import * as O from '#fp/Option'
import type { NotAnInteger, NotFinite } from '../algebra/errors'
import type { ConvertError } from '../quantity/core/convert'
import type { Quantity } from '../quantity/core/quantity'
import type { Real } from '../quantity/core/types'
import type { Dimension } from '../unit/model/algebra'
import type { Metric } from './Metric'
import { readSample, readTime, type Sample, type SampleError } from './series'
import type { DimensionOf, Statistic, StatisticError } from './statistic/model'
import { admit, emptyWindow, open, type Report, report, type Window } from './window/state'

export type { Report, Window } from './window/state'

/** What a window works out, and how often. */
export interface Options<D extends Dimension, S extends Statistic> {
  readonly metric: Metric<D>
  readonly statistic: S
  /** A result is tried on every `frequency`-th sample, whether or not the last try gave one. Defaults to 1. */
  readonly frequency?: number
}

/** Why a window cannot be made. */
export type OptionsError = NotAnInteger | NotFinite | ConvertError

/** What a ready window gives: its report, or why its values have no such statistic. */
export type Result<A, D extends Dimension> = E.Either<StatisticError, Report<A, D>>

/** What a stream gives: a result, or the error of a sample that was left out. */
export type Output<A, D extends Dimension> = E.Either<SampleError | StatisticError, Report<A, D>>

/** A window of the last `size` samples. It is ready when full, and spans its oldest to its newest time. */
export const ofSize =
  // The dictionary fixes the number type, as it does for `ofDuration`.
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  <A>(_F: Real<A>) =>
    <D extends Dimension, S extends Statistic>(
      size: number,
      { metric, statistic, frequency = 1 }: Options<D, S>,
    ): E.Either<OptionsError, Window<A, D, S>> =>
      open({ metric, statistic, frequency, extent: size })

/** A window over [newest − `duration`, newest]. It is ready once its samples have spanned the duration. */
export const ofDuration =
  <A>(F: Real<A>) =>
  <D extends Dimension, S extends Statistic>(
    duration: Quantity<A>,
    { metric, statistic, frequency = 1 }: Options<D, S>,
  ): E.Either<OptionsError, Window<A, D, S>> =>
    E.flatMap(readTime(F, duration), (extent) => open<A, D, S>({ metric, statistic, frequency, extent }))

/** The window as it was made: no samples, a fresh counter, and any time may come next. */
export const clear = <A, D extends Dimension, S extends Statistic>(
  window: Window<A, D, S>,
): Window<A, D, S> => emptyWindow(window.settings)

/**
 * The state after a sample, and maybe a result: O(log n) from any state, and as much for each sample that leaves.
 * After a refused sample, go on with the earlier state.
 *
 * @example
 * const F = Float64.Field
 * const sample = { time: Quantity.make(0, Units.second), value: Quantity.make(2, Units.kilometre) }
 * const window = Window.ofSize(F)(1, { metric: Metric.discrete(Units.metre), statistic: Statistic.mean })
 * const stepped = E.flatMap(window, (state) => Window.step(F)(state, sample))
 * assert.ok(E.isRight(stepped) && O.isSome(stepped.right[1]))
 */
export const step =
  <A>(F: Real<A>) =>
  <D extends Dimension, S extends Statistic>(
    window: Window<A, D, S>,
    sample: Sample<A>,
  ): E.Either<SampleError, readonly [Window<A, D, S>, O.Option<Result<A, DimensionOf<S, D>>>]> => {
    const { metric, frequency } = window.settings
    const point = readSample(F, metric.unit, window.last, sample)
    if (E.isLeft(point)) return point
    const next = admit(F, window, point.right)
    return E.right([next, next.seen % frequency === 0 ? O.fromNullable(report(F, next)) : O.none])
  }

/** A function that steps its own copy of a window. */
const feeder = <A, D extends Dimension, S extends Statistic>(
  F: Real<A>,
  start: Window<A, D, S>,
): ((sample: Sample<A>) => O.Option<Output<A, DimensionOf<S, D>>>) => {
  const advance = step(F)
  let window = start
  return (sample) => {
    const stepped = advance(window, sample)
    if (E.isLeft(stepped)) return O.some(stepped)
    window = stepped.right[0]
    return stepped.right[1]
  }
}

/** The results of a window over samples, lazily. A refused sample gives its error, and the stream goes on. */
export const scan =
  <A>(F: Real<A>) =>
  <D extends Dimension, S extends Statistic>(window: Window<A, D, S>) =>
    function* (samples: Iterable<Sample<A>>): Generator<Output<A, DimensionOf<S, D>>, void> {
      const feed = feeder(F, window)
      for (const sample of samples) {
        const output = feed(sample)
        if (O.isSome(output)) yield output.value
      }
    }

/** `scan` for samples that arrive over time. */
export const scanAsync =
  <A>(F: Real<A>) =>
  <D extends Dimension, S extends Statistic>(window: Window<A, D, S>) =>
    async function* (samples: AsyncIterable<Sample<A>>): AsyncGenerator<Output<A, DimensionOf<S, D>>, void> {
      const feed = feeder(F, window)
      for await (const sample of samples) {
        const output = feed(sample)
        if (O.isSome(output)) yield output.value
      }
    }
