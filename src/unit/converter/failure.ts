import { type NotRepresentable, notRepresentable, type OutOfDomain, outOfDomain } from '../../algebra/errors'

/** A converter has no finite value at its argument. */
export const noValue = (): OutOfDomain =>
  outOfDomain(
    'This conversion',
    'a value in its domain, such as a positive one for a logarithm, and a result in range',
  )

/** A number type cannot follow some step; `what` names that step. */
export const cannotApply = (what: string): NotRepresentable =>
  notRepresentable(
    `This conversion involves ${what}, which this number type cannot compute. Use floats instead.`,
  )

/** A conversion of one value that gives `undefined` where it has none. */
export type Attempt<A> = (x: A) => A | undefined
