/**
 * An involution of a ring. On real numbers it is the identity.
 *
 * Laws: `conjugate` undoes itself, keeps sums and `one`, and reverses products.
 */
export interface Conjugation<A> {
  readonly conjugate: (a: A) => A
}
