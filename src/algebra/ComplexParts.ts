import type { Field } from './Field'

/**
 * Values `A` made of a real and an imaginary part in `B`.
 *
 * Laws: `fromParts(re(a), im(a)) = a`, and `fromParts(zero, one)` squares to −1.
 */
export interface ComplexParts<A, B> {
  readonly base: Field<B>
  readonly fromParts: (re: B, im: B) => A
  readonly re: (a: A) => B
  readonly im: (a: A) => B
}
