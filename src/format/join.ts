import * as E from '#fp/Either'
import { type LimitExceeded, limitExceeded } from '../algebra/errors'
import { MAX_FILE_SIZE } from './decode'

/** The text of a file from the pieces of each line, unless it would be longer than a string can be. */
export const joinLines = (
  lines: ReadonlyArray<ReadonlyArray<string>>,
  separator: string,
): E.Either<LimitExceeded, string> => {
  let size = 0
  for (const line of lines) for (const piece of line) size += piece.length + 1
  return size > MAX_FILE_SIZE
    ? E.left(limitExceeded('The size of the file in characters', MAX_FILE_SIZE))
    : E.right(lines.map((line) => `${line.join(separator)}\n`).join(''))
}
