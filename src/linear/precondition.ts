import * as E from '#fp/Either'
import type { Tagged } from '../algebra/errors'

/** A dictionary's operations cannot return errors, so a value of the wrong size throws, as `div` does on zero. */
export const orThrow = <A>(result: E.Either<Tagged<string>, A>): A => {
  if (E.isLeft(result)) throw new RangeError(result.left.message, { cause: result.left })
  return result.right
}
