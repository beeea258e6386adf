// The least that determines a window. Sums and trees are rebuilt from it, so they cannot be stated falsely.
import * as E from '#fp/Either'
import { limitExceeded, type OutOfDomain, outOfDomain, type Tagged } from '../../algebra/errors'
import { bitLength } from '../../number/bits'
import { gcd } from '../../number/gcd'
import { Field as Q, type Rational } from '../../number/Rational'
import { toExact } from '../../quantity/core/exact'
import type { Real } from '../../quantity/core/types'
import type { Dimension } from '../../unit/model/algebra'
import { checkValue, inOrder, type Point } from '../series'
import type { Statistic } from '../statistic/model'
import { itemsOf } from './queue'
import { admit, open, type Settings, type Window } from './state'

/** The samples that a window still needs, and what it knows of those before. */
export interface Snapshot<A> {
  readonly settings: Settings
  readonly seen: number
  readonly since: Rational | undefined
  readonly points: ReadonlyArray<Point<A>>
}

/** The snapshot of a window: O(n). */
export const snapshotOf = <A>({ settings, pieces, carried, last, seen, since }: Window<A>): Snapshot<A> => {
  const pending = last !== undefined && settings.metric.scope === 'continuous' ? [last] : []
  const points = [...(carried === undefined ? [] : [carried]), ...itemsOf(pieces), ...pending]
  return { settings, seen, since, points: points.map(({ time, value }) => ({ time, value })) }
}

/** Whether the samples before those kept can have left the window. */
const explainsDropped = <A>(
  { settings, seen, since, points }: Snapshot<A>,
  { carried }: Window<A>,
): boolean => {
  if (points.length === 0 || since === undefined)
    return seen === 0 && points.length === 0 && since === undefined
  if (seen === points.length) return Q.equals(since, points[0].time)
  const { extent, metric } = settings
  if (Q.compare(since, points[0].time) > 0) return false
  if (typeof extent === 'number') return points.length === extent
  if (metric.scope === 'continuous') return carried !== undefined
  return Q.compare(Q.add(since, extent), points[points.length - 1].time) < 0
}

// Sums of fractions with unrelated denominators take time far beyond the length of their text.
const MAX_DENOMINATOR_BITS = 8192

const haveSmallMultiple = (denominators: ReadonlyArray<bigint>): boolean => {
  let multiple = 1n
  return denominators.every((d) => {
    if (d !== 0n) multiple *= d / gcd(multiple, d)
    return bitLength(multiple) <= MAX_DENOMINATOR_BITS
  })
}

const isAffordable = <A>(F: Real<A>, { points, settings }: Snapshot<A>): boolean => {
  const { _tag } = settings.statistic
  const divisorOf = ({ value }: Point<A>): bigint => {
    const x = toExact(F, value)
    return E.isLeft(x) ? 1n : _tag === 'HarmonicMean' ? x.right.numerator : x.right.denominator
  }
  const sumsFractions = F.exact && _tag !== 'Quantile' && _tag !== 'Minimum' && _tag !== 'Maximum'
  return (
    haveSmallMultiple(points.map(({ time }) => time.denominator)) &&
    (!sumsFractions || haveSmallMultiple(points.map(divisorOf)))
  )
}

/** Rebuilds a window, if a stream can have led to it: O(n log n). */
export const restore = <A>(F: Real<A>, snapshot: Snapshot<A>): E.Either<Tagged<string>, Window<A>> =>
  E.flatMap(
    open<A, Dimension, Statistic>(snapshot.settings),
    (empty): E.Either<Tagged<string>, Window<A>> => {
      const { seen, since, points } = snapshot
      const refuse = (needs: string): E.Either<OutOfDomain, never> => E.left(outOfDomain('A window', needs))
      if (!Number.isSafeInteger(seen) || seen < points.length)
        return refuse('to have seen all of its samples')
      if (!isAffordable(F, snapshot))
        return E.left(limitExceeded('The number of bits of the common denominator', MAX_DENOMINATOR_BITS))
      let window: Window<A> = { ...empty, seen: seen - points.length, since }
      for (const point of points) {
        const time = inOrder(window.last, point.time)
        if (E.isLeft(time)) return time
        const value = checkValue(F, point.value)
        if (E.isLeft(value)) return value
        window = admit(F, window, point)
      }
      return snapshotOf(window).points.length === points.length && explainsDropped(snapshot, window)
        ? E.right(window)
        : refuse('just the samples that its extent covers')
    },
  )
