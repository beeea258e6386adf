import * as E from '#fp/Either'
import {
  type LimitExceeded,
  limitExceeded,
  type OutOfDomain,
  outOfDomain,
  type ParseError,
  parseError,
} from '../../algebra/errors'
import type { Surface } from '../core/model'
import { type OverusedLetter, overusedLetter } from '../errors'
import type { Classification } from '../topology/classification'
import { faceWriter } from './writer'

const LETTER = /[\s·*]*(\p{L}\p{M}*(?:_?[0-9]+|[₀-₉]+)?)(⁻¹|\^-1(?!\d)|\^\{-1\}|\^\(-1\)|['′’])?/uy

/**
 * Glues polygons whose sides are labelled by a word: two sides with one letter are joined, and a letter that
 * occurs once borders a hole. A letter may have a number (`a1`, `a_1`, `a₁`), and `⁻¹`, `^-1` or `'` reverses
 * it. Commas, semicolons or line breaks part several polygons. Edges are numbered as their letters appear.
 *
 * @example
 * const torus = Surface.fromGluingWord('a b a⁻¹ b⁻¹').right
 * assert.deepStrictEqual(Surface.toFaceBoundaries(torus), [[0, 4, 2, 6]])
 */
export const fromGluingWord = (text: string): E.Either<ParseError | OverusedLetter, Surface> => {
  const words = text
    .normalize('NFC')
    .split(/[,;\r\n]/)
    .map((word) => word.trim())
    .filter((word) => word !== '')
  if (words.length === 0) return E.left(parseError(text, 'a gluing word such as "a b a⁻¹ b⁻¹"'))
  const firstUse = new Map<string, number>()
  const glued = new Set<string>()
  const rows: number[][] = []
  for (const word of words) {
    const row: number[] = []
    for (let at = 0; at < word.length; at = LETTER.lastIndex) {
      LETTER.lastIndex = at
      const match = LETTER.exec(word)
      if (match === null) return E.left(parseError(word.slice(at).trim(), 'a letter such as a, b2 or a⁻¹'))
      const letter = match[1].normalize('NFKC').replace('_', '')
      const direction = match[2] === undefined ? 0 : 2
      const first = firstUse.get(letter)
      if (first === undefined) {
        row.push(4 * firstUse.size + direction)
        firstUse.set(letter, row[row.length - 1])
      } else if (glued.has(letter)) return E.left(overusedLetter(letter))
      else {
        glued.add(letter)
        row.push(first ^ ((first & 2) === direction ? 1 : 2))
      }
    }
    rows.push(row)
  }
  const writer = faceWriter(firstUse.size, rows.length)
  for (const row of rows) {
    for (const e of row) writer.add(e)
    writer.end(true)
  }
  return E.right(writer.finish())
}

const MAX_COUNT = 1_000_000

/**
 * The standard surface of a type, as one polygon: `a b a⁻¹ b⁻¹` for each handle or `a a` for each crosscap,
 * then `c d c⁻¹` for each hole. It is orientable and closed unless told otherwise. The genus and the number
 * of holes go up to a million each.
 *
 * @example
 * const klein = Surface.ofGenus(2, { orientable: false }).right
 * assert.deepStrictEqual(Surface.classify(klein), [{ orientable: false, genus: 2, boundaryLoops: 0 }])
 */
export const ofGenus = (
  genus: number,
  { orientable = true, boundaryLoops = 0 }: Partial<Omit<Classification, 'genus'>> = {},
): E.Either<OutOfDomain | LimitExceeded, Surface> => {
  for (const [what, count] of [
    ['genus', genus],
    ['number of boundary loops', boundaryLoops],
  ] as const) {
    if (!Number.isInteger(count) || count < 0)
      return E.left(outOfDomain('A surface', `a ${what} that is a whole number from 0 up`))
    if (count > MAX_COUNT) return E.left(limitExceeded(`The ${what}`, MAX_COUNT))
  }
  if (!orientable && genus === 0)
    return E.left(outOfDomain('A non-orientable surface', 'a genus of at least 1'))
  const edges = (orientable ? 2 : 1) * genus + 2 * boundaryLoops
  const writer = faceWriter(Math.max(edges, 1), 1)
  let e = 0
  const repeat = (times: number, pattern: ReadonlyArray<number>, letters: number): void => {
    for (let i = 0; i < times; i++, e += 4 * letters) for (const offset of pattern) writer.add(e + offset)
  }
  if (edges === 0) repeat(1, [0, 2], 1)
  else if (orientable) repeat(genus, [0, 4, 2, 6], 2)
  else repeat(genus, [0, 1], 1)
  repeat(boundaryLoops, [0, 4, 2], 2)
  writer.end(true)
  return E.right(writer.finish())
}
