import * as E from '#fp/Either'
import { limitExceeded } from '../algebra/errors'
import { atLine, invalidFile, type ReadError } from './errors'

/** The most bytes that a reader takes, and characters that a writer gives: just under V8's longest string. */
export const MAX_FILE_SIZE = 500_000_000

const archives: Readonly<Record<string, ReadonlyArray<number>>> = {
  gzip: [0x1f, 0x8b],
  zip: [0x50, 0x4b, 0x03, 0x04],
}

const startsWith = (bytes: Uint8Array, mark: ReadonlyArray<number>): boolean =>
  mark.every((byte, i) => bytes[i] === byte)

// Without a byte-order mark, UTF-16 shows in the zero half of its first character.
const utf16Of = (bytes: Uint8Array): string | undefined => {
  if (startsWith(bytes, [0xff, 0xfe]) || (bytes[0] !== 0 && bytes[1] === 0)) return 'utf-16le'
  if (startsWith(bytes, [0xfe, 0xff]) || (bytes[0] === 0 && bytes[1] > 0)) return 'utf-16be'
  return undefined
}

const decodeBytes = (bytes: Uint8Array): string => {
  const utf16 = utf16Of(bytes)
  if (utf16 !== undefined) return new TextDecoder(utf16).decode(bytes)
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes)
  } catch {
    if (startsWith(bytes, [0xef, 0xbb, 0xbf])) return new TextDecoder().decode(bytes)
    // Unless they stream, some releases of Node read this code page as Latin-1.
    return new TextDecoder('windows-1252').decode(bytes, { stream: true })
  }
}

/** The text of a file, without a byte-order mark. Bytes are UTF-8, UTF-16 or, failing those, Windows-1252. */
export const decode = (input: string | Uint8Array | ArrayBuffer): E.Either<ReadError, string> => {
  if (typeof input === 'string') return E.right(input.startsWith('\ufeff') ? input.slice(1) : input)
  if (input.byteLength > MAX_FILE_SIZE) {
    return E.left(atLine(1, limitExceeded('The size of the file in bytes', MAX_FILE_SIZE)))
  }
  const bytes = ArrayBuffer.isView(input) ? input : new Uint8Array(input)
  const archive = Object.keys(archives).find((name) => startsWith(bytes, archives[name]))
  return archive === undefined
    ? E.right(decodeBytes(bytes))
    : E.left(atLine(1, invalidFile(`This is a ${archive} archive. Unpack it first.`)))
}
