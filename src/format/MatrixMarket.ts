/**
 * NIST's Matrix Market files (`.mtx`), over any number type.
 *
 * @module
 */
import * as E from '#fp/Either'
import type { LimitExceeded, NotRepresentable } from '../algebra/errors'
import type { Ring } from '../algebra/Ring'
import type { Matrix } from '../linear/dense/storage'
import { decode } from './decode'
import type { ReadError } from './errors'
import { readDense } from './matrix-market/dense'
import type { ParseOptions } from './matrix-market/entries'
import { type FormatOptions, write } from './matrix-market/write'

export type { FormatOptions, ParseOptions }

/**
 * Reads a file of any format, field and symmetry: O(its length + rows · columns).
 * An exact type gets the very number that each decimal spells, or an error if it cannot hold it.
 *
 * @example
 * const file = '%%MatrixMarket matrix coordinate real symmetric\n2 2 2\n1 1 0.1\n2 1 -2.5\n'
 * const rows = pipe(
 *   MatrixMarket.parseDense(Rational.Field)(file),
 *   E.map((a) => Matrix.toRows(a).map((row) => row.map(Rational.Show.show))),
 * )
 * assert.deepStrictEqual(rows, E.right([['1/10', '-5/2'], ['-5/2', '0']]))
 */
export const parseDense =
  <A>(R: Ring<A>, options: ParseOptions = {}) =>
  (file: string | Uint8Array | ArrayBuffer): E.Either<ReadError, Matrix<A>> =>
    E.flatMap(decode(file), (text) => readDense(R, options, text))

/**
 * Writes a file that reads back as an equal matrix: O(rows · columns). It never rounds, so one third is an
 * error. The dictionary, or the base of a complex one, needs `toDecimal`.
 *
 * @example
 * const file = pipe(
 *   Matrix.fromRows([[0, -1.5], [1.5, 0]]),
 *   E.flatMap(MatrixMarket.formatDense(Float64.Field, { format: 'coordinate', symmetry: 'skew-symmetric' })),
 * )
 * assert.deepStrictEqual(file, E.right('%%MatrixMarket matrix coordinate real skew-symmetric\n2 2 1\n2 1 1.5\n'))
 */
export const formatDense =
  <A>(R: Ring<A>, options: FormatOptions = {}) =>
  (a: Matrix<A>): E.Either<NotRepresentable | LimitExceeded, string> =>
    write(R, options, a)
