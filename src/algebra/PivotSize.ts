/**
 * How large a value is, for choosing pivots and bounding errors. It is a logarithm, so that it also
 * serves types whose range is wider than a float's.
 *
 * Laws: zero has size −∞, one has size 0, `neg` keeps the size, and the size of a product is at most
 * the sum of the sizes.
 */
export interface PivotSize<A> {
  /** log₂|a|, to about float accuracy. It is NaN or +∞ only for a value that is not finite. */
  readonly log2Abs: (a: A) => number
}
