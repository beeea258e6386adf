import * as E from '#fp/Either'
import type { Ring } from '../../algebra/Ring'
import { compress } from '../../linear/sparse/construction'
import { checkSparseSize, type SparseMatrix } from '../../linear/sparse/storage'
import { atLine, type ReadError } from '../errors'
import { linesOf } from '../lines'
import { addRepeated, type ParseOptions, readEntries } from './entries'
import { readHeader } from './header'

/** Reads a sparse matrix. Nothing is allocated by its shape until every line has been read. */
export const readSparse = <A>(
  R: Ring<A>,
  options: ParseOptions,
  text: string,
): E.Either<ReadError, SparseMatrix<A>> => {
  const lines = linesOf(text)
  return E.flatMap(readHeader(lines), (header) => {
    const most = Math.min(header.count, lines.mostLeft()) * (header.symmetry === 'general' ? 1 : 2)
    const size = checkSparseSize(header.rows, header.columns, most)
    if (E.isLeft(size)) return E.left(atLine(lines.number(), size.left))
    return E.flatMap(readEntries(R, header, lines), (entries) => {
      let fault: ReadError | undefined
      const matrix = compress(R, header, entries, (earlier, k) => {
        if (fault !== undefined) return earlier
        const sum = addRepeated(R, options, entries, k, earlier)
        if (E.isRight(sum)) return sum.right
        fault = sum.left
        return earlier
      })
      return fault === undefined ? E.right(matrix) : E.left(fault)
    })
  })
}
