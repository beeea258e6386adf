/**
 * The principal square root. In an ordered type its argument must not be negative.
 *
 * Law: `mul(sqrt(a), sqrt(a)) = a`, up to rounding.
 */
export interface SquareRoot<A> {
  readonly sqrt: (a: A) => A
}
