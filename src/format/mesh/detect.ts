import * as E from '#fp/Either'
import { decode, MAX_FILE_SIZE } from '../decode'
import type { ReadError } from '../errors'
import { linesOf } from '../lines'
import { readObj, startsObj } from './obj'
import { readOff, startsOff } from './off'
import { readBinaryPly, readTextPly, startsPly } from './ply'
import { invalidAt, type Soup, unexpectedAt } from './soup'
import { fitsBinaryStl, readBinaryStl, readTextStl, startsStl } from './stl'

// The count of binary STL, at byte 80, has a zero byte in any file that is small enough to read.
const isBinaryStl = (text: string): boolean => {
  const start = text.slice(0, 200)
  const words = linesOf(start).next('#') ?? ['']
  return start.includes('\0') && !startsOff(words) && !startsPly(words)
}

const readText = (text: string): E.Either<ReadError, Soup> => {
  const lines = linesOf(text)
  const words = lines.next('#')
  if (words === undefined) return invalidAt(1, 'The file is empty.')
  if (startsPly(words)) return readTextPly(text)
  if (startsOff(words)) return readOff(text)
  if (isBinaryStl(text)) return invalidAt(1, 'This is binary data. Pass the bytes of the file, not its text.')
  if (startsStl(words)) return readTextStl(text)
  if (startsObj(words)) return readObj(text)
  return unexpectedAt(lines.number(), words, 'the start of an OFF, OBJ, PLY or STL file')
}

/** Tells the format from the content, and reads it. */
export const readSoup = (file: string | Uint8Array | ArrayBuffer): E.Either<ReadError, Soup> => {
  if (typeof file === 'string' || file.byteLength > MAX_FILE_SIZE) return E.flatMap(decode(file), readText)
  const bytes = ArrayBuffer.isView(file) ? file : new Uint8Array(file)
  const data = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength)
  const ply = readBinaryPly(bytes)
  if (ply !== undefined) return ply
  if (fitsBinaryStl(data)) return readBinaryStl(data)
  return E.flatMap(decode(bytes), (text) => (isBinaryStl(text) ? readBinaryStl(data) : readText(text)))
}
