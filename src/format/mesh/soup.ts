import * as E from '#fp/Either'
import { parseError } from '../../algebra/errors'
import { parse as parseFloat64 } from '../../number/Float64'
import type { Position } from '../../surface/mesh'
import { atLine, invalidFile, type ReadError, type ReadFault } from '../errors'

/** The polygon soup that every reader gives: points, and faces that index them from 0. */
export interface Soup {
  readonly positions: Position[]
  readonly faces: number[][]
  /** The line of each face. Binary data counts as one line. */
  readonly lines: number[]
  /** The number that the file gives its first vertex. */
  readonly base: 0 | 1
}

/** An empty `Soup`, for a reader to fill. */
export const emptySoup = (base: 0 | 1 = 0): Soup => ({ positions: [], faces: [], lines: [], base })

/** Fails with an `InvalidFile` on a line. */
export const invalidAt = (line: number, message: string): E.Either<ReadError, never> =>
  E.left(atLine(line, invalidFile(message)))

/** Fails because the words of a line are not of the form that `expected` names. */
export const unexpectedAt = (
  line: number,
  words: ReadonlyArray<string>,
  expected: string,
): E.Either<ReadError, never> => E.left(atLine(line, parseError(words.join(' '), expected)))

/** The number that a word of digits spells, or else NaN. */
export const wholeNumber = (word: string | undefined): number =>
  word !== undefined && /^\+?\d+$/.test(word) ? Number(word) : NaN

/** A finite number. */
const readCoordinate = (word: string): E.Either<ReadFault, number> => {
  const plain = /^-?\d{1,20}(?:\.\d{0,30})?(?:[eE][+-]?0?\d\d?)?$/.test(word)
  if (plain) return E.right(Number(word))
  const read = parseFloat64(word)
  return E.isRight(read) && !Number.isFinite(read.right) ? E.left(parseError(word, 'a finite number')) : read
}

/** The three coordinates that start at `words[from]`. Colours or normals may follow. */
export const readPosition = (
  line: number,
  words: ReadonlyArray<string>,
  from: number,
): E.Either<ReadError, Position> => {
  if (words.length < from + 3) return unexpectedAt(line, words, 'a vertex with three coordinates')
  const position: [number, number, number] = [0, 0, 0]
  for (let axis = 0; axis < 3; axis++) {
    const coordinate = readCoordinate(words[from + axis])
    if (E.isLeft(coordinate)) return E.left(atLine(line, coordinate.left))
    position[axis] = coordinate.right
  }
  return E.right(position)
}
