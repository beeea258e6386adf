import type { Complex } from '../../number/cartesian'
import type { Rational } from '../../number/fraction'
import type { Polynomial } from '../univariate/model'

/** A real root: equal to both ends, or else strictly between them, where no other root is. */
export interface RealRoot {
  readonly lower: Rational
  readonly upper: Rational
  readonly multiplicity: number
  /** A square-free factor that has this root. */
  readonly factor: Polynomial<bigint>
  /** Exists only in the type, so that an object literal does not pass for an isolated root. */
  readonly _brand: 'RealRoot'
}

/** A complex root in floats. */
export interface ComplexRoot {
  readonly value: Complex<number>
  /** The true root is no farther than this from `value`. */
  readonly radius: number
  readonly multiplicity: number
}
