// Float matrices on the kernels.
import * as E from '#fp/Either'
import { orThrow } from '../../algebra/orThrow'
import { floatArithmetic } from '../../kernel/arithmetic'
import { load, read } from '../../kernel/block'
import { factor, substitute } from '../../kernel/lu'
import { multiply } from '../../kernel/product'
import { SMALL_ROWS, solveSmall } from '../../kernel/small'
import { withWorkspace } from '../../kernel/workspace'
import * as Rational from '../../number/Rational'
import { diagonal } from '../dense/access'
import { map } from '../dense/entrywise'
import { entriesOf, type Matrix, wrap } from '../dense/storage'
import type { Factors } from '../elimination/factors'
import type { DeterminantError, InversionError } from '../errors'
import { rationalDeterminant } from '../exact/determinant'
import { PROBE_BITS, probeEntry } from '../probe'
import { determinantNumerically, outOfRange } from './determinant'
import { floatBackend } from './floatBackend'
import { invertNumerically, solveNumerically } from './solve'

// Up to this size, a determinant that rounding would swamp is computed exactly instead.
const EXACT_DETERMINANT_ROWS = 256

/** A·B. */
export const multiplyFloats = (a: Matrix<number>, b: Matrix<number>): Matrix<number> =>
  wrap(a.rows, b.columns, multiply(entriesOf(a), entriesOf(b), a.rows, a.columns, b.columns))

const smallProbe = /* @__PURE__ */ Float64Array.from(
  { length: SMALL_ROWS },
  (_, i) => probeEntry(i, PROBE_BITS) / 2 ** PROBE_BITS,
)

/** A⁻¹·B. */
export const solveFloats = (
  a: Matrix<number>,
  b: Matrix<number>,
): E.Either<InversionError, Matrix<number>> => {
  const quick =
    a.rows <= SMALL_ROWS && b.columns === 1 ? solveSmall(entriesOf(a), entriesOf(b), smallProbe) : undefined
  if (quick !== undefined) return E.right(wrap(a.rows, 1, quick))
  return withWorkspace((workspace) => solveNumerically(floatBackend(workspace), a, b))
}

/** A⁻¹. */
export const invertFloats = (a: Matrix<number>): E.Either<InversionError, Matrix<number>> =>
  withWorkspace((workspace) => invertNumerically(floatBackend(workspace), a))

/** The factors of the matrix as it stands, with the largest pivots. */
export const factorFloats = (a: Matrix<number>): Factors<number> =>
  withWorkspace((workspace) => {
    const { block, swaps, divisors } = factor(
      floatArithmetic(workspace),
      load(workspace, a.rows, a.rows, entriesOf(a)),
    )
    const packed = wrap(a.rows, a.rows, read(workspace, block))
    return { packed, rowSwaps: swaps, columnSwaps: [], singular: divisors.includes(0) }
  })

/** A⁻¹·B from factors that are not singular. */
export const substituteFloats = ({ packed, rowSwaps }: Factors<number>, b: Matrix<number>): Matrix<number> =>
  withWorkspace((workspace) => {
    const block = load(workspace, b.rows, b.rows, entriesOf(packed))
    const x = load(workspace, b.rows, b.columns, entriesOf(b))
    substitute(
      {
        arithmetic: floatArithmetic(workspace),
        block,
        swaps: [...rowSwaps],
        divisors: [...diagonal(packed)],
      },
      x,
    )
    return wrap(b.rows, b.columns, read(workspace, x))
  })

/** The determinant. */
export const determinantOfFloats = (a: Matrix<number>): E.Either<DeterminantError, number> => {
  const rounded = withWorkspace((workspace) => determinantNumerically(floatBackend(workspace), a))
  if (E.isRight(rounded) || rounded.left._tag !== 'Singular') return rounded
  if (a.rows > EXACT_DETERMINANT_ROWS) return rounded.left.condition === Infinity ? E.right(0) : rounded
  const exact = rationalDeterminant(map((x: number) => orThrow(Rational.fromNumber(x)))(a))
  const value = Rational.toNumber(exact)
  const inRange = Number.isFinite(value) && (value !== 0 || exact.numerator === 0n)
  return inRange ? E.right(value) : E.left(outOfRange(Rational.Field.log2Abs(exact)))
}
