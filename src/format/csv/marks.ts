// Decimal marks and thousands separators. One file has one convention.
import * as E from '#fp/Either'
import { quote } from '../../algebra/errors'
import { isGrouped } from '../../number/grouping'
import { atLine, invalidFile, type ReadError } from '../errors'
import type { Layout } from './layout'
import type { DecimalMark, Delimiter } from './model'

const WHOLE_PART: Readonly<Record<DecimalMark, RegExp>> = {
  '.': /^[+−-]?(\d{1,3}[,'’\s][\d,'’\s]*)(?:\.\d*)?$/,
  ',': /^[+−-]?(\d{1,3}[.'’\s][\d.'’\s]*)(?:,\d*)?$/,
}

const hasGroups = (cell: string, mark: DecimalMark): boolean => {
  const whole = WHOLE_PART[mark].exec(cell)
  return whole !== null && isGrouped(whole[1])
}

/** Whether a cell is made of decimals alone, so that a point or a comma in it is a mark or a separator. */
export const isNumeric = (cell: string): boolean => /^[\d.,'’\s+−eEdDi-]+$/.test(cell)

/** Whether the one mark in a cell may as well separate thousands, as in `1,234`. */
export const readsBothWays = (cell: string): boolean => /^[+−-]?[1-9]\d{0,2}[.,]\d{3}$/.test(cell)

/** A numeric cell with a decimal point and no separators; undefined if it does not follow the convention. */
export const respell = (cell: string, mark: DecimalMark): string | undefined => {
  if (hasGroups(cell, mark)) return cell.replace(mark === '.' ? /[,'’\s]/g : /[.'’\s]/g, '').replace(',', '.')
  if (cell.includes(mark === '.' ? ',' : '.')) return undefined
  return mark === '.' ? cell : cell.replaceAll(',', '.')
}

/** The mark of the first cell that reads one way only. `isLocal` tells the cells that follow the convention. */
export const findMark = (
  { body, start }: Layout,
  delimiter: Delimiter | undefined,
  isLocal: (cell: string) => boolean,
): E.Either<ReadError, DecimalMark> => {
  let doubt: ReadError | undefined
  for (const { line, cells } of body) {
    for (const cell of cells.slice(start)) {
      if (!/[.,]/.test(cell) || !isLocal(cell)) continue
      if (!readsBothWays(cell)) {
        const fitting = (['.', ','] as const).filter((mark) => hasGroups(cell, mark))
        if (fitting.length === 1) return E.right(fitting[0])
        return E.right(cell.lastIndexOf(',') > cell.lastIndexOf('.') ? ',' : '.')
      }
      // Only semicolons cast doubt on a point.
      if (doubt === undefined && (cell.includes(',') || delimiter === ';')) {
        doubt = atLine(
          line,
          invalidFile(
            `${quote(cell)} is ambiguous: its mark may start a fraction or separate thousands. Set decimal: '.' or decimal: ','.`,
          ),
        )
      }
    }
  }
  return doubt === undefined ? E.right('.') : E.left(doubt)
}

/** Whether a whole line may be one number with commas in it. */
export const mayBeOneNumber = (line: string): boolean =>
  /^[+−-]?(?:\d+|[1-9]\d{0,2}(?:\.\d{3}){1,999})(?:,\d+(?:[eE][+-]?\d+)?)?$/.test(line) ||
  hasGroups(line, '.')

/** Refuses a file whose delimiter was guessed, if there is a sign that it has a single column. */
export const checkColumns = (
  { title, header, body }: Layout,
  delimiter: Delimiter | undefined,
): E.Either<ReadError, undefined> => {
  if (delimiter === undefined) {
    const spaced = body.find((row) => /^[+−-]?[\d.]+ +[+−-]?[\d.][\d. +eE−-]*$/.test(row.source))
    return spaced === undefined
      ? E.right(undefined)
      : E.left(
          atLine(
            spaced.line,
            invalidFile(
              `${quote(spaced.source)} is ambiguous. If spaces separate its cells, set delimiter: ' '; if thousands, set delimiter: ';'.`,
            ),
          ),
        )
  }
  if (delimiter !== ',' || header !== undefined || !body.every((row) => mayBeOneNumber(row.source)))
    return E.right(undefined)
  const split = body.filter((row) => row.cells.length > 1)
  const isNamed = title.at(-1)?.line === body[0].line - 1
  const isRagged = body.some((row) => row.cells.length !== body[0].cells.length)
  const doubtful =
    body.length === 1 || isNamed || isRagged ? split[0] : split.find((row) => /,0\d/.test(row.source))
  return doubtful === undefined
    ? E.right(undefined)
    : E.left(
        atLine(
          doubtful.line,
          invalidFile(
            `${quote(doubtful.source)} is ambiguous. For separate cells, set delimiter: ','; for a decimal comma, decimal: ','; for thousands, delimiter: ';' and decimal: '.'.`,
          ),
        ),
      )
}
