import type { Option } from '#fp/Option'

/**
 * An inverse that some values lack, as among matrices or residues of a composite modulus.
 *
 * Laws: a result is a two-sided inverse; `one` has one, and so has every inverse and every product of
 * two values that have one.
 */
export interface PartialInverse<A> {
  readonly tryInverse: (a: A) => Option<A>
}
