import type { DivisionRing } from './DivisionRing'
import type { Field } from './Field'

/** Makes a field of a division ring that commutes: as a Euclidean ring, it leaves no remainders. */
export const withFieldMembers = <A>(R: DivisionRing<A>): Field<A> => ({
  ...R,
  commutative: true,
  mod: () => R.zero,
  size: () => 0n,
  degree: () => 0,
  unitPart: (a) => (R.equals(a, R.zero) ? R.one : a),
})
