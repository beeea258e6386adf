import type { Scaling } from '../../kernel/scaling'
import { maximum } from '../closeness'

/** The place of each entry's leading digit, row by row. */
export type Exponents = ReadonlyArray<ReadonlyArray<number>>

const shiftToOne = (exponents: ReadonlyArray<number>): number => {
  const largest = maximum(exponents)
  return largest === -Infinity ? 0 : -largest
}

/** Brings the largest entry of each row, then of each column, to about one: O(n²). */
export const equilibrate = (exponents: Exponents): Scaling => {
  const rows = exponents.map(shiftToOne)
  return { rows, columns: rows.map((_, j) => shiftToOne(exponents.map((row, i) => row[j] + rows[i]))) }
}

/**
 * Brings one entry in each row and column to about one, with none larger (Olschowka and Neumaier).
 * It undoes any scaling of rows and columns, which `equilibrate` cannot where there are zeros.
 * The shifts are the potentials of a best assignment, found by shortest paths: O(n³) at worst.
 * There is none if the zeros alone make the matrix singular.
 */
export const matchingScaling = (exponents: Exponents): Scaling | undefined => {
  const n = exponents.length
  const start = equilibrate(exponents)
  const [rows, columns] = [[...start.rows], [...start.columns]]
  const owner = new Int32Array(n).fill(-1)
  for (let free = 0; free < n; free++) {
    const distance = new Float64Array(n).fill(Infinity)
    const via = new Int32Array(n)
    const settled = new Uint8Array(n)
    let column = -1
    do {
      const [row, reached, from] = column < 0 ? [free, 0, -1] : [owner[column], distance[column], column]

      column = -1
      for (let j = 0; j < n; j++) {
        if (settled[j] === 1) continue
        const length = reached - (exponents[row][j] + rows[row] + columns[j])
        if (length < distance[j]) [distance[j], via[j]] = [length, from]
        if (
          column < 0 ||
          distance[j] < distance[column] ||
          (distance[j] === distance[column] && owner[j] < 0)
        )
          column = j
      }
      if (distance[column] === Infinity) return undefined
      settled[column] = 1
    } while (owner[column] >= 0)
    rows[free] += distance[column]
    for (let j = 0; j < n; j++) {
      if (settled[j] === 0 || j === column) continue
      rows[owner[j]] += distance[column] - distance[j]
      columns[j] -= distance[column] - distance[j]
    }
    for (; column >= 0; column = via[column]) owner[column] = via[column] < 0 ? free : owner[via[column]]
  }
  return { rows, columns }
}
