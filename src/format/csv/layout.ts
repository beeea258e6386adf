// Which rows are a title or a header, and whether the first column holds labels.
import * as E from '#fp/Either'
import { quote } from '../../algebra/errors'
import { atLine, invalidFile, type ReadError } from '../errors'
import type { ParseOptions, Row } from './model'
import type { IsName } from './names'

/** The parts of a table. Its numbers stand in the cells of `body` from `start` up to `end`. */
export interface Layout {
  readonly title: ReadonlyArray<Row>
  readonly header: Row | undefined
  readonly body: ReadonlyArray<Row>
  readonly labelled: boolean
  readonly start: number
  readonly end: number
}

type Choices = Pick<ParseOptions<unknown>, 'header' | 'labels'>

const refuse = (row: Row, message: string): E.Either<ReadError, never> =>
  E.left(atLine(row.line, invalidFile(message)))

const filled = (row: Row): number => row.cells.filter((cell) => cell !== '').length

const countsUp = (cells: ReadonlyArray<string>): boolean =>
  cells.every((cell, k) => cell === String(Number(cells[0]) + k))

const areYears = (cells: ReadonlyArray<string>): boolean =>
  cells.length > 1 && cells.every((cell) => /^(19|20)\d\d$/.test(cell))

const splitTop = (
  rows: ReadonlyArray<Row>,
  isName: IsName,
  wanted?: boolean,
): Pick<Layout, 'title' | 'header' | 'body'> => {
  const found = rows.findIndex(
    (row) => row.cells.length === 0 || row.cells.some((cell) => cell !== '' && !isName(cell)),
  )
  const top = found < 0 ? rows : rows.slice(0, found)
  const body = rows.slice(top.length)
  const last = top.at(-1)
  if (wanted === false || body.length === 0) return { title: top, header: undefined, body }
  const width = filled(body[0])
  // A header may leave the labels' column unnamed. A narrower line is a title.
  if (
    last !== undefined &&
    (last.cells.length >= body[0].cells.length || filled(last) >= Math.max(2, wanted ? 2 : width - 1))
  ) {
    return { title: top.slice(0, -1), header: last, body }
  }
  return wanted
    ? { title: top, header: body[0], body: body.slice(1) }
    : { title: top, header: undefined, body }
}

// Under `x,y`, the row `1,5,2,5` may be two numbers whose decimal commas were not quoted.
const mayNameSplitNumbers = (above: Row, body: ReadonlyArray<Row>): boolean =>
  filled(above) > 1 &&
  !above.source.includes(', ') &&
  body[0].cells.length <= 2 * filled(above) &&
  body.every((row) => /^[+−-]?\d+(?:,[+−-]?\d+)+$/.test(row.source))

/** Finds the parts of a table. Only a row without any number is set aside unasked. */
export const findLayout = (
  rows: ReadonlyArray<Row>,
  isName: IsName,
  choices: Choices,
): E.Either<ReadError, Layout> => {
  const { title, header, body } = splitTop(rows, isName, choices.header)
  if (body.length === 0)
    return E.left(atLine(rows.at(-1)?.line ?? 1, invalidFile('The file has no row of numbers.')))
  const above = title.at(-1)
  if (
    header === undefined &&
    choices.header === undefined &&
    above !== undefined &&
    mayNameSplitNumbers(above, body)
  ) {
    return refuse(
      above,
      `${quote(above.source)} has fewer names than the rows have cells. If the numbers have decimal commas, quote them; for a title, set header: false.`,
    )
  }
  const table = header === undefined ? body : [header, ...body]
  // A table need not start in a sheet's first column.
  const margin =
    table.length < 2 || choices.labels === true
      ? 0
      : table.reduce(
          (least, row) =>
            Math.min(
              least,
              Math.max(
                0,
                row.cells.findIndex((cell) => cell !== ''),
              ),
            ),
          Infinity,
        )
  const end = Math.max(body[0].cells.length, header?.cells.length ?? 0, margin + 1)
  const firsts = body.map((row) => row.cells[margin] ?? '')
  const unnamed = header !== undefined && (header.cells[margin] === '' || header.cells.length < end)
  const areNames = firsts.every(isName) && (table.length > 1 || firsts[0].startsWith("'"))
  const isIndex =
    unnamed && /^[01]$/.test(firsts[0]) && countsUp(firsts) && body.length > 1 && header.cells[margin] === ''
  const labelled = choices.labels ?? (end > margin + 1 && (areNames || isIndex))
  const start = margin + (labelled ? 1 : 0)
  if (start >= end) return refuse(body[0], 'The row has a label but no numbers.')
  if (unnamed && !labelled && choices.labels === undefined) {
    return refuse(
      header,
      `${quote(header.source)} leaves a column unnamed. If the first column names the rows, set labels: true, else labels: false; for a title, set header: false.`,
    )
  }
  if (
    labelled &&
    header === undefined &&
    choices.header === undefined &&
    areYears(body[0].cells.slice(start))
  ) {
    return refuse(body[0], 'The row may be a header of years. Set header: true or header: false.')
  }
  return E.right({ title, header, body, labelled, start, end })
}
