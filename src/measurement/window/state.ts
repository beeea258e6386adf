import * as E from '#fp/Either'
import { type NotAnInteger, notAnInteger, type OutOfDomain, outOfDomain } from '../../algebra/errors'
import { Field as Q, fromInteger, type Rational } from '../../number/Rational'
import { fromExact } from '../../quantity/core/exact'
import { make, type Quantity } from '../../quantity/core/quantity'
import type { Real } from '../../quantity/core/types'
import { second } from '../../unit/catalogue/si'
import type { Dimension } from '../../unit/model/algebra'
import type { Time } from '../../unit/model/dimensions'
import type { Metric } from '../Metric'
import { counts, type Point } from '../series'
import { merge } from '../statistic/fold'
import { foldOf } from '../statistic/folds'
import {
  checkStatistic,
  type DimensionOf,
  noTimeCovered,
  type Statistic,
  type StatisticError,
  withUnit,
} from '../statistic/model'
import { type Entry, insert, quantileOf, type Ranks, remove } from '../statistic/ranks'
import { push, type Queue, shift, totalOf } from './queue'

/** What a window works out, and how often. */
export interface Settings<D extends Dimension = Dimension, S extends Statistic = Statistic> {
  readonly metric: Metric<D>
  readonly statistic: S
  /** A count of samples, or seconds. */
  readonly extent: number | Rational
  readonly frequency: number
}

/** A sample whose weight is known. */
export interface Piece<A> extends Entry<A>, Point<A> {}

/** The state of a sliding window. It never changes, so any old state can be stepped again. Treat it as opaque. */
export interface Window<A, D extends Dimension = Dimension, S extends Statistic = Statistic> {
  readonly settings: Settings<D, S>
  /** The samples inside the window. The newest continuous one has no weight yet, and is only in `last`. */
  readonly pieces: Queue<Piece<A>>
  /** The same by value, for a quantile. */
  readonly ranks: Ranks<A>
  /** The continuous sample that holds into the start of a window of a duration. */
  readonly carried: Piece<A> | undefined
  readonly last: Point<A> | undefined
  /** How many samples came since the window was made or cleared, and the time of the first. */
  readonly seen: number
  readonly since: Rational | undefined
}

/** A statistic, with the bounds of the window that gave it, in seconds. */
export interface Report<A, D extends Dimension = Dimension> {
  readonly value: Quantity<A, D>
  readonly from: Quantity<A, Time>
  readonly to: Quantity<A, Time>
}

/** A window with no samples. */
export const emptyWindow = <A, D extends Dimension, S extends Statistic>(
  settings: Settings<D, S>,
): Window<A, D, S> => ({
  settings,
  pieces: [],
  ranks: undefined,
  carried: undefined,
  last: undefined,
  seen: 0,
  since: undefined,
})

/** Checks settings, and gives their empty window. */
export const open = <A, D extends Dimension, S extends Statistic>(
  settings: Settings<D, S>,
): E.Either<NotAnInteger | OutOfDomain, Window<A, D, S>> => {
  const { extent, frequency, metric, statistic } = settings
  const refuse = (needs: string): E.Either<OutOfDomain, never> => E.left(outOfDomain('A window', needs))
  if (!Number.isSafeInteger(frequency)) return E.left(notAnInteger('The frequency', frequency))
  if (frequency < 1) return refuse('a frequency of at least 1')
  if (typeof extent === 'object') {
    if (extent.numerator <= 0n) return refuse('a duration above zero')
  } else {
    const least = metric.scope === 'continuous' ? 2 : 1
    if (!Number.isSafeInteger(extent)) return E.left(notAnInteger('The size', extent))
    if (extent < least) return refuse(`a size of at least ${least} for a ${metric.scope} metric`)
  }
  return E.map(() => emptyWindow<A, D, S>(settings))(checkStatistic(statistic))
}

const noTotal = (): undefined => undefined

/** Takes in a point that is in order, and drops those that leave: O(log n) for each. */
export const admit = <A, D extends Dimension, S extends Statistic>(
  F: Real<A>,
  window: Window<A, D, S>,
  point: Point<A>,
): Window<A, D, S> => {
  const { settings, last, seen } = window
  const { metric, statistic, extent } = settings
  const fold = statistic._tag === 'Quantile' ? undefined : foldOf(F, statistic, metric.scope)
  const isDiscrete = metric.scope === 'discrete'
  let { pieces, ranks, carried } = window

  const piece: Piece<A> | undefined = isDiscrete
    ? { value: point.value, seconds: undefined, index: seen, time: point.time }
    : last && { value: last.value, seconds: Q.sub(point.time, last.time), index: seen - 1, time: last.time }
  if (piece !== undefined) {
    const part = fold !== undefined && counts(piece) ? fold.lift(piece) : undefined
    pieces = push(fold === undefined ? noTotal : fold.concat, pieces, piece, part)
    if (fold === undefined && counts(piece)) ranks = insert(F, ranks, piece)
  }

  const start = typeof extent === 'number' ? seen + 1 - extent : Q.sub(point.time, extent)
  while (pieces.length > 0) {
    const oldest = pieces[0].first
    if (typeof start === 'number' ? oldest.index >= start : Q.compare(oldest.time, start) >= 0) break
    pieces = shift(pieces)
    if (counts(oldest)) ranks = remove(F, ranks, oldest)
    if (!isDiscrete && typeof start !== 'number') carried = oldest
  }
  const since = window.since === undefined ? point.time : window.since
  return { settings, pieces, ranks, carried, last: point, seen: seen + 1, since }
}

const evaluate = <A>(
  F: Real<A>,
  window: Window<A>,
  from: Rational,
  to: Rational,
): E.Either<StatisticError, A> => {
  const { settings, pieces, ranks, carried, seen } = window
  const { metric, statistic } = settings
  const length =
    metric.scope === 'discrete' ? fromInteger(BigInt(seen - pieces[0].first.index)) : Q.sub(to, from)
  if (length.numerator === 0n) return E.left(noTimeCovered)
  const clipped = carried && {
    ...carried,
    seconds: Q.sub(pieces.length > 0 ? pieces[0].first.time : to, from),
  }
  const head = clipped && counts(clipped) ? clipped : undefined
  if (statistic._tag === 'Quantile') {
    const all = head === undefined ? ranks : insert(F, ranks, head)
    return all === undefined ? E.left(noTimeCovered) : E.right(quantileOf(F, statistic.p, all))
  }
  const { lift, concat, finish } = foldOf(F, statistic, metric.scope)
  return finish(merge(concat, head && lift(head), totalOf(concat, pieces)), length)
}

/** The statistic of a window, if it is ready: O(log n). */
export const report = <A, D extends Dimension, S extends Statistic>(
  F: Real<A>,
  window: Window<A, D, S>,
): E.Either<StatisticError, Report<A, DimensionOf<S, D>>> | undefined => {
  const { settings, pieces, last, seen, since } = window
  const { metric, statistic, extent } = settings
  if (last === undefined || since === undefined || (typeof extent === 'number' && seen < extent))
    return undefined
  const from = typeof extent === 'number' ? pieces[0].first.time : Q.sub(last.time, extent)
  if (Q.compare(since, from) > 0) return undefined
  const value = withUnit(statistic, metric.unit, evaluate(F, window, from, last.time))
  if (E.isLeft(value)) return value
  return E.right({
    value: value.right,
    from: make(fromExact(F, from), second),
    to: make(fromExact(F, last.time), second),
  })
}
