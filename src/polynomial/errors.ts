import type { Tagged } from '../algebra/errors'

/** The integral of the term with this exponent would divide by the characteristic. */
export interface NoIntegral extends Tagged<'NoIntegral'> {
  readonly exponent: number
}

/** Builds a `NoIntegral`. */
export const noIntegral = (exponent: number): NoIntegral => ({
  _tag: 'NoIntegral',
  exponent,
  message: `The term of degree ${exponent} has no integral, because ${exponent + 1} is zero in this field.`,
})

/** The interpolation nodes at two positions cannot be told apart. */
export interface RepeatedNode extends Tagged<'RepeatedNode'> {
  readonly first: number
  readonly second: number
}

/** Builds a `RepeatedNode`. */
export const repeatedNode = (first: number, second: number): RepeatedNode => ({
  _tag: 'RepeatedNode',
  first,
  second,
  message: `Nodes must differ, but those at positions ${first} and ${second} cannot be told apart.`,
})
