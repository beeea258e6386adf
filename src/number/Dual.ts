/**
 * Dual numbers over any field: a value with its derivative, for differentiating generic functions.
 *
 * @module
 */
import * as E from '#fp/Either'
import type { Show } from '#fp/Show'
import type { ParseError } from '../algebra/errors'
import { type Dual, make } from './dual/model'
import { parseTerms, showTerms } from './termText'

export { constant, type Dual, getEq, lift, make, variable } from './dual/model'
export { type DualField, getField } from './dual/field'
export * from './dual/differentiation'
export * from './dual/elementary'

/** Prints `1 - 2ε`. A part that could be misread stands in parentheses, as in `1/2 + (3/4)ε`. */
export const getShow = <A>(S: Show<A>): Show<Dual<A>> => ({
  show: (a) => showTerms([S.show(a.value), S.show(a.derivative)], 'ε'),
})

/**
 * Reads what `getShow` prints, and shorter forms such as `3` and `-ε`.
 *
 * @example
 * assert.deepStrictEqual(Dual.parse(Float64.parse)('1.5 - ε'), E.right(Dual.make(1.5, -1)))
 */
export const parse =
  <Failure, A>(parsePart: (text: string) => E.Either<Failure, A>) =>
  (text: string): E.Either<Failure | ParseError, Dual<A>> =>
    E.map(([value, derivative]: ReadonlyArray<A>) => make(value, derivative))(
      parseTerms(parsePart, 'ε', 'a dual number such as 1 - 2ε', text),
    )
