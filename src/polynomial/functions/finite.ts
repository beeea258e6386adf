import type { PivotSize } from '../../algebra/PivotSize'

/** Whether a value is neither NaN nor infinite, as far as its type or its dictionary can tell. */
export const isFiniteIn = <A>(dictionary: object, a: A): boolean =>
  typeof a === 'number'
    ? Number.isFinite(a)
    : !('log2Abs' in dictionary) || (dictionary as PivotSize<A>).log2Abs(a) < Infinity
