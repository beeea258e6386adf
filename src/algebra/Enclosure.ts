import type { Option } from '#fp/Option'
import type { PivotSize } from './PivotSize'

/** A closed range of floats. Either end may be infinite. */
export interface Bounds {
  readonly lower: number
  readonly upper: number
}

/**
 * Values that stand for sets of real numbers, such as intervals. `log2Abs` is the size of the largest
 * member, `equals` compares the sets, and `tryInverse` fails on a set that may hold zero.
 *
 * Laws: the result of an operation holds its result for any members of the operands; and each function
 * below does as it says.
 */
export interface Enclosure<A> extends PivotSize<A> {
  readonly encloses: true
  /** A set of one member, near the middle of a bounded set. */
  readonly center: (a: A) => A
  /** A set that holds both. */
  readonly hull: (a: A, b: A) => A
  /** True only if `a` lies in the interior of `b`. */
  readonly isInterior: (a: A, b: A) => boolean
  /** Floats that bound the set. */
  readonly toBounds: (a: A) => Bounds
  /** A set that holds the range; none if the type cannot hold one so wide. */
  readonly fromBounds: (bounds: Bounds) => Option<A>
}
