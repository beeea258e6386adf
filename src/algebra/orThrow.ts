import type { Either } from '#fp/Either'
import type { Tagged } from './errors'

/** A result where no error can be returned. It throws a `RangeError` with the error as its `cause`. */
export const orThrow = <A>(result: Either<Tagged<string>, A>): A => {
  if (result._tag === 'Left') throw new RangeError(result.left.message, { cause: result.left })
  return result.right
}
