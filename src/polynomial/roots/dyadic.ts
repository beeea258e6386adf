import { normalize, type Rational } from '../../number/fraction'

/** Integer coefficients, lowest first. */
export type Integers = ReadonlyArray<bigint>

/** The interval from `lower / 2^bits` to `upper / 2^bits`. */
export interface Cell {
  readonly lower: bigint
  readonly upper: bigint
  readonly bits: bigint
}

/** The part of a cell between two of the marks that cut it into `2^bits` equal steps. */
export const subcell = (cell: Cell, from: bigint, to: bigint, bits: bigint): Cell => {
  const [start, width] = [cell.lower << bits, cell.upper - cell.lower]
  return { lower: start + from * width, upper: start + to * width, bits: cell.bits + bits }
}

/** The ends as fractions. */
export const endsOf = ({ lower, upper, bits }: Cell): { lower: Rational; upper: Rational } => ({
  lower: normalize(lower, 1n << bits),
  upper: normalize(upper, 1n << bits),
})

/** The value at `x / 2^bits`, times `2^(bits·degree)`. */
export const valueAt = (p: Integers, x: bigint, bits: bigint): bigint => {
  let value = 0n
  for (let i = p.length - 1, shift = 0n; i >= 0; i--, shift += bits) value = value * x + (p[i] << shift)
  return value
}
