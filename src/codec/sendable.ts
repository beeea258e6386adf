import * as E from '#fp/Either'
import type { Tagged } from '../algebra/errors'

/**
 * Lets an error pass through `JSON.stringify`, as its tag and message. Frameworks send issues to the client as they
 * are, and the facts of an error about units hold bigints.
 */
export const sendable = <A>(result: E.Either<Tagged<string>, A>): E.Either<Tagged<string>, A> =>
  E.mapLeft((error: Tagged<string>) =>
    Object.defineProperty({ ...error }, 'toJSON', {
      value: () => ({ _tag: error._tag, message: error.message }),
    }),
  )(result)
