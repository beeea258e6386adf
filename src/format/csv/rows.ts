// From text to rows of cells.
import * as E from '#fp/Either'
import Papa from 'papaparse'
import { atLine, invalidFile, type ReadError } from '../errors'
import type { DecimalMark, Delimiter, Row } from './model'
import type { IsName } from './names'

const SAMPLE_LINES = 200

/** The delimiter that most lines of numbers hold, if any does. A comma loses a tie, as it may be a decimal mark. */
export const findDelimiter = (text: string, isName: IsName, decimal?: DecimalMark): Delimiter | undefined => {
  const lines = text
    .replace(/"[^"]*"/g, (quoted) => (isName(quoted.slice(1, -1).trim()) ? 'name' : '0'))
    .replace(/\n\s+/g, '\n')
    .split('\n', SAMPLE_LINES)
    // A tab at the end of a line, or beside another delimiter, is padding.
    .map((line) =>
      line
        .trim()
        .replace(/\s+/g, (gap, at: number, all: string) =>
          /[,;|]/.test(all[at - 1] + all[at + gap.length]) ? '' : gap,
        ),
    )
    .filter((line) => line.split(/[\t;|,]/).some((cell) => cell.trim() !== '' && !isName(cell.trim())))
  const candidates: ReadonlyArray<Delimiter> = decimal === ',' ? ['\t', ';', '|'] : ['\t', ';', '|', ',']
  const counts = candidates.map((delimiter) => lines.filter((line) => line.includes(delimiter)).length)
  const most = Math.max(...counts)
  return most > 0 ? candidates[counts.indexOf(most)] : undefined
}

// Padding before a quote would make the quote a part of the cell.
const unpad = (text: string, delimiter: Delimiter): string => {
  if (delimiter === ' ') {
    return text.replace(/"[^"]*"|[ \t]+/g, (match, at: number) =>
      match[0] === '"' ? match : at === 0 || text[at - 1] === '\n' ? '' : ' ',
    )
  }
  const padding = delimiter === '\t' ? /"[^"]*"|(?<=^|[\n\t]) +(?=")/g : /"[^"]*"|(?<=^|[\n,;|])[ \t]+(?=")/g
  return text.replace(padding, (match) => (match[0] === '"' ? match : ''))
}

const tidyCell = (cell: string): string => {
  const bare = cell.replace(/^[\u200b\u200e\u200f]+|[\u200b\u200e\u200f]$/g, '').trim()
  // Word processors turn a minus into an en dash.
  if (/^–[\d.,/]+(?:[eE][+-]?\d+)?$/.test(bare)) return `-${bare.slice(1)}`
  // Excel's way to keep every digit.
  return bare.startsWith('="') && bare.endsWith('"') ? bare.slice(2, -1) : bare
}

/** The rows that are not blank, of text whose lines end in LF and whose first line is `firstLine`. */
export const readRows = (
  text: string,
  delimiter: Delimiter,
  firstLine: number,
): E.Either<ReadError, ReadonlyArray<Row>> => {
  const input = unpad(text, delimiter)
  const rows: Row[] = []
  let [line, start] = [firstLine, 0]
  let failure: ReadError | undefined
  Papa.parse<string[]>(input, {
    delimiter,
    newline: '\n',
    step: ({ data, errors, meta }, parser) => {
      if (errors.length > 0) {
        failure = atLine(line, invalidFile('A quoted cell is not closed, or text follows its closing quote.'))
        return parser.abort()
      }
      const source = input.slice(start, meta.cursor)
      const cells = data.map(tidyCell)
      while (cells.at(-1) === '') cells.pop()
      // A lone pair of quotes is how a table of one column spells a missing value.
      if (cells.length > 0 || source.trim() === '""') rows.push({ line, source: source.trim(), cells })
      for (let at = source.indexOf('\n'); at >= 0; at = source.indexOf('\n', at + 1)) line++
      start = meta.cursor
    },
  })
  return failure === undefined ? E.right(rows) : E.left(failure)
}
