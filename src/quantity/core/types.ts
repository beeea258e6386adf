// What the compiler asks of operands. A guard is `unknown` where all is well, and else a sentence that its error shows.
import type { DecimalText } from '../../algebra/DecimalText'
import type { OrderedField } from '../../algebra/Field'
import type { Dimension, IsKnown, Kind, Without } from '../../unit/model/algebra'
import type { Quantity } from './quantity'

/** Numbers with an order and decimal digits: floats, rationals and decimals. */
export type Real<A> = OrderedField<A> & DecimalText<A>

type SameKeys<A, B> = [keyof A, keyof B] extends [keyof B, keyof A] ? true : false
type Same<A, B> = [A, SameKeys<A, B>] extends [B, true] ? true : false
type IsPoint<D> = 'point' extends keyof D ? true : false
type HasReference<D> = 'level' extends keyof D ? (keyof D extends 'level' ? false : true) : false
type HasKind<D> = [keyof D & Kind] extends [never] ? false : true

/** Refuses a dimension that is known only at run time. */
export type Known<D> =
  IsKnown<D> extends true ? unknown : 'The dimension is unknown: use Checked, or narrow it with Quantity.as'

/** Also refuses a level with a reference, such as dBm. */
export type Summable<D> =
  IsKnown<D> extends true
    ? HasReference<D> extends true
      ? 'This is a logarithmic level: use Level or Checked'
      : unknown
    : Known<D>

/** Also refuses a point, such as °C. */
export type Linear<D> = [IsKnown<D>, IsPoint<D>] extends [true, true]
  ? 'This is a point on a scale: use Temperature'
  : Summable<D>

/** The dimension of the difference of two values of `D`. */
export type Difference<D extends Dimension> = IsPoint<D> extends true ? Without<D, 'point'> : D

/** The right operand of a sum: a difference, or a point if the left one is a difference. */
export type Addend<A, D extends Dimension, B extends Dimension> = [
  IsPoint<D>,
  IsPoint<B>,
  Same<Without<B, 'point'>, D>,
] extends [false, true, true]
  ? Quantity<A, B>
  : Quantity<A, NoInfer<Difference<D>>>

/** The dimension of a sum. */
export type Sum<D extends Dimension, B extends Dimension> = [IsKnown<B>, IsPoint<B>] extends [true, true]
  ? B
  : D

/** The right operand of a subtraction: a difference, or a point if the left one is too. */
export type Subtrahend<A, D extends Dimension, B extends Dimension> =
  Same<B, D> extends true ? Quantity<A, B> : Quantity<A, NoInfer<Difference<D>>>

/** The dimension that a subtraction leaves. */
export type Gap<D extends Dimension, B extends Dimension> = Same<B, D> extends true ? Difference<D> : D

/** A quantity that converts to `D`: one of that dimension, give or take the kinds of one side. */
export type Convertible<A, D extends Dimension, B extends Dimension> = [
  IsKnown<B>,
  Same<Omit<B, Kind>, Omit<D, Kind>>,
  HasKind<B> & HasKind<D>,
] extends [true, true, false]
  ? Quantity<A, B>
  : Quantity<A, D>

/** A quantity whose differences have the dimension `T`. */
export type Measured<A, T extends Dimension, D extends Dimension> =
  Same<Difference<D>, T> extends true ? Quantity<A, D> : Quantity<A, T>
