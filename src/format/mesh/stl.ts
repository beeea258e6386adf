import * as E from '#fp/Either'
import type { Position } from '../../surface/mesh'
import type { ReadError } from '../errors'
import { linesOf } from '../lines'
import { invalidAt, emptySoup, type Soup, readPosition, unexpectedAt } from './soup'

const COUNT_AT = 80
const HEADER_SIZE = 84
const TRIANGLE_SIZE = 50

// STL repeats a point for each corner. Equal points get one index, and -0 prints as 0.
const welder = (positions: Position[]): ((position: Position) => number) => {
  const indices = new Map<string, number>()
  return (position) => {
    const key = `${position[0]} ${position[1]} ${position[2]}`
    const known = indices.get(key)
    if (known !== undefined) return known
    indices.set(key, positions.length)
    return positions.push(position) - 1
  }
}

/** Whether these are the first words of a text STL file. */
export const startsStl = (words: ReadonlyArray<string>): boolean => /^solid/i.test(words[0])

const followers: Readonly<Record<string, ReadonlyArray<string>>> = {
  solid: ['facet', 'endsolid', 'color'],
  color: ['facet', 'endsolid'],
  facet: ['outer'],
  outer: ['vertex'],
  vertex: ['vertex', 'endloop'],
  endloop: ['endfacet'],
  endfacet: ['facet', 'endsolid'],
  endsolid: ['solid'],
}

// The name may follow "solid" with no space, and "endsolid" may have one inside.
const keywordOf = (words: ReadonlyArray<string>): string => {
  const word = (words[0].toLowerCase() === 'end' ? words.slice(0, 2).join('') : words[0]).toLowerCase()
  return word.startsWith('solid') ? 'solid' : word.startsWith('endsolid') ? 'endsolid' : word
}

/** Reads text STL, with any number of solids. */
export const readTextStl = (text: string): E.Either<ReadError, Soup> => {
  const lines = linesOf(text)
  const soup = emptySoup()
  const weld = welder(soup.positions)
  let last = 'endsolid'
  for (let words = lines.next('#'); words !== undefined; words = lines.next('#')) {
    const keyword = keywordOf(words)
    if (!followers[last].includes(keyword)) {
      return unexpectedAt(lines.number(), words, followers[last].map((word) => `"${word}"`).join(' or '))
    }
    if (keyword === 'facet') {
      soup.faces.push([])
      soup.lines.push(lines.number())
    } else if (keyword === 'vertex') {
      const position = readPosition(lines.number(), words, 1)
      if (E.isLeft(position)) return position
      soup.faces[soup.faces.length - 1].push(weld(position.right))
    }
    last = keyword
  }
  return last === 'endsolid'
    ? E.right(soup)
    : invalidAt(lines.number(), 'The file ends before its "endsolid".')
}

const sizeClaimed = (data: DataView, littleEndian: boolean): number =>
  HEADER_SIZE + TRIANGLE_SIZE * data.getUint32(COUNT_AT, littleEndian)

/** Whether the length is just what binary STL would claim. The header tells nothing: it may start with "solid". */
export const fitsBinaryStl = (data: DataView): boolean =>
  data.byteLength >= HEADER_SIZE &&
  [true, false].some((order) => sizeClaimed(data, order) === data.byteLength)

/** Reads binary STL in either byte order. Padding shorter than a triangle may follow. */
export const readBinaryStl = (data: DataView): E.Either<ReadError, Soup> => {
  if (data.byteLength < HEADER_SIZE)
    return invalidAt(1, 'The file is not text, and too short for binary STL.')
  const littleEndian =
    sizeClaimed(data, false) !== data.byteLength || sizeClaimed(data, true) === data.byteLength
  const count = data.getUint32(COUNT_AT, littleEndian)
  const held = Math.floor((data.byteLength - HEADER_SIZE) / TRIANGLE_SIZE)
  if (held !== count) {
    return invalidAt(1, `Read as binary STL, the file counts ${count} triangles, but holds ${held}.`)
  }
  const soup = emptySoup()
  const weld = welder(soup.positions)
  const float = (at: number): number => data.getFloat32(at, littleEndian)
  for (let i = 0; i < count; i++) {
    const face: number[] = []
    for (let corner = 1; corner <= 3; corner++) {
      const at = HEADER_SIZE + TRIANGLE_SIZE * i + 12 * corner
      const position: Position = [float(at), float(at + 4), float(at + 8)]
      if (!position.every(Number.isFinite)) return invalidAt(1, `A corner of triangle ${i} is not finite.`)
      face.push(weld(position))
    }
    soup.faces.push(face)
    soup.lines.push(1)
  }
  return E.right(soup)
}
