import * as E from '#fp/Either'
import type { ReadError } from '../errors'
import { type Lines, linesOf } from '../lines'
import { invalidAt, emptySoup, type Soup, readPosition, unexpectedAt, wholeNumber } from './soup'

// ModelNet's files have no space between the keyword and the first count.
const KEYWORD = /^(?:ST)?[CN]{0,2}(4?n?)OFF(\d*)$/i

/** Whether these are the first words of an OFF file. Its keyword is optional. */
export const startsOff = (words: ReadonlyArray<string>): boolean =>
  KEYWORD.test(words[0]) || (words.length === 3 && words.every((word) => wholeNumber(word) >= 0))

const readCounts = (lines: Lines): E.Either<ReadError, ReadonlyArray<number>> => {
  const first = lines.next('#') ?? []
  const keyword = KEYWORD.exec(first[0])
  if (keyword?.[1]) return invalidAt(lines.number(), 'Only OFF files in three dimensions are read.')
  if (first[1] === 'BINARY') return invalidAt(lines.number(), 'Binary OFF is not read. Save it as text.')
  const rest = keyword === null ? first : [keyword[2], ...first.slice(1)].filter((word) => word !== '')
  const words = rest.length > 0 ? rest : (lines.next('#') ?? [])
  const counts = words.map(wholeNumber)
  if (counts.length < 2 || counts.length > 3 || counts.some(Number.isNaN)) {
    return unexpectedAt(lines.number(), words, 'the counts of vertices, faces and edges')
  }
  return counts[0] + counts[1] > lines.mostLeft()
    ? invalidAt(lines.number(), 'The file is too short for the vertices and faces that it counts here.')
    : E.right(counts)
}

/** Reads Geomview's OFF, with one vertex or face a line. */
export const readOff = (text: string): E.Either<ReadError, Soup> => {
  const lines = linesOf(text)
  const counts = readCounts(lines)
  if (E.isLeft(counts)) return counts
  const [vertexCount, faceCount] = counts.right
  const soup = emptySoup()
  const endsAfter = (read: number, all: string): E.Either<ReadError, never> =>
    invalidAt(lines.number(), `The file ends after ${read} of its ${all}.`)

  for (let i = 0; i < vertexCount; i++) {
    const words = lines.next('#')
    if (words === undefined) return endsAfter(i, `${vertexCount} vertices`)
    const position = readPosition(lines.number(), words, 0)
    if (E.isLeft(position)) return position
    soup.positions.push(position.right)
  }
  for (let i = 0; i < faceCount; i++) {
    const words = lines.next('#')
    if (words === undefined) return endsAfter(i, `${faceCount} faces`)
    const size = wholeNumber(words[0])
    const face = words.slice(1, size + 1).map(wholeNumber)
    if (face.length !== size || face.some(Number.isNaN)) {
      return unexpectedAt(lines.number(), words, 'a count of corners, and that many vertex indices')
    }
    soup.faces.push(face)
    soup.lines.push(lines.number())
  }
  return lines.next('#') === undefined
    ? E.right(soup)
    : invalidAt(lines.number(), `The file goes on after its ${vertexCount} vertices and ${faceCount} faces.`)
}
