import * as E from '#fp/Either'
import type { ReadError } from '../errors'
import { linesOf } from '../lines'
import { type Element, type Header, readHeader } from './plyHeader'
import { binaryRows, type Row, type Rows, textRows } from './plyRows'
import { invalidAt, emptySoup, type Soup, readPosition, unexpectedAt, wholeNumber } from './soup'

const MAX_HEADER_SIZE = 1 << 20

type Keep = (row: Row, line: number) => E.Either<ReadError, unknown>

const keepVertices = ({ properties, line }: Element, into: Soup): E.Either<ReadError, Keep> => {
  const axes = ['x', 'y', 'z'].map((axis) => properties.findIndex((p) => p.name === axis && !p.length))
  if (axes.includes(-1)) return invalidAt(line, 'A vertex needs the properties x, y and z.')
  return E.right((row, rowLine) => {
    const [x, y, z] = axes.map((i) => row[i][0])
    if (typeof x === 'string') {
      const position = readPosition(rowLine, [x, y as string, z as string], 0)
      return E.isLeft(position) ? position : E.right(into.positions.push(position.right))
    }
    return [x, y, z].every(Number.isFinite)
      ? E.right(into.positions.push([x, y as number, z as number]))
      : invalidAt(rowLine, `Vertex ${into.positions.length} is not finite.`)
  })
}

const keepFaces = ({ properties, line }: Element, into: Soup): E.Either<ReadError, Keep> => {
  const list = properties.findIndex(({ name, length }) => /^vertex_ind(?:ex|ices)$/.test(name) && length)
  if (list === -1) return invalidAt(line, 'A face needs the list vertex_indices.')
  return E.right((row, rowLine) => {
    const face = row[list].map((index) => (typeof index === 'string' ? wholeNumber(index) : index))
    if (!face.every((index) => Number.isInteger(index) && index >= 0)) {
      return unexpectedAt(rowLine, row[list].map(String), `the vertex indices of face ${into.faces.length}`)
    }
    into.lines.push(rowLine)
    return E.right(into.faces.push(face))
  })
}

const keeperOf = (element: Element, into: Soup): E.Either<ReadError, Keep> => {
  if (element.name === 'vertex') return keepVertices(element, into)
  if (element.name === 'face') return keepFaces(element, into)
  return element.name === 'tristrips'
    ? invalidAt(element.line, 'Triangle strips are not read. Save the mesh with faces.')
    : E.right(E.right)
}

const readBody = ({ elements }: Header, rows: Rows): E.Either<ReadError, Soup> => {
  const soup = emptySoup()
  for (const element of elements) {
    const { name, count, line, properties } = element
    if (count === 0) continue
    const keep = keeperOf(element, soup)
    if (E.isLeft(keep)) return keep
    if (properties.length === 0) continue
    if (count > rows.mostLeft(element)) {
      return invalidAt(line, `The file is too short for the ${count} ${name} rows that it counts here.`)
    }
    for (let i = 0; i < count; i++) {
      const row = rows.next(element)
      if (E.isLeft(row)) return row
      if (row.right === undefined) {
        return invalidAt(rows.line(), `The file ends after ${i} of its ${count} ${name} rows.`)
      }
      const kept = keep.right(row.right, rows.line())
      if (E.isLeft(kept)) return kept
    }
  }
  return rows.atEnd()
    ? E.right(soup)
    : invalidAt(rows.line(), 'The file goes on after the rows that its header counts.')
}

/** Whether these are the first words of a PLY file. */
export const startsPly = (words: ReadonlyArray<string>): boolean => /^ply$/i.test(words[0])

/** Reads text PLY. */
export const readTextPly = (text: string): E.Either<ReadError, Soup> => {
  const lines = linesOf(text)
  return E.flatMap(readHeader(lines), (header) =>
    header.format === 'ascii'
      ? readBody(header, textRows(lines))
      : invalidAt(lines.number(), 'Binary data must follow. Pass the bytes of the file, not its text.'),
  )
}

/** Reads binary PLY in either byte order, or gives undefined if the bytes are something else. */
export const readBinaryPly = (bytes: Uint8Array): E.Either<ReadError, Soup> | undefined => {
  // One character a byte, so that a place in the text is a place in the file.
  const start = new TextDecoder('latin1').decode(bytes.subarray(0, MAX_HEADER_SIZE))
  const magic = /^(?:\xef\xbb\xbf)?ply[ \t]*(\r\n?|\n)/i.exec(start)
  // The first byte of data may be a line feed, so a lone CR ends the header only if it ends its first line.
  const ending = magic?.[1] === '\r' ? /^[ \t]*end_header[ \t]*\r/im : /^[ \t]*end_header[ \t]*\r?\n/im
  const end = magic && ending.exec(start)
  if (!end) return undefined
  const size = end.index + end[0].length
  const lines = linesOf(start.slice(0, size))
  const header = readHeader(lines)
  if (E.isLeft(header)) return header
  const { format } = header.right
  if (format === 'ascii') return undefined
  return readBody(
    header.right,
    binaryRows(bytes.subarray(size), format.includes('little'), lines.number() + 1),
  )
}
