/** Entry (i, j) is to be multiplied by the radix to the power `rows[i] + columns[j]`. */
export interface Scaling {
  readonly rows: ReadonlyArray<number>
  readonly columns: ReadonlyArray<number>
}

const toTop = (largest: number): number => (largest === -Infinity ? 0 : -largest)

/** Brings the largest entry of each row, then of each column, to about one: O(n²) on the entries' exponents. */
export const equilibrate = (exponents: ArrayLike<number>, n: number): Scaling => {
  const rows: number[] = []
  const tops: number[] = []
  for (let j = 0; j < n; j++) tops.push(-Infinity)
  for (let start = 0; start < n * n; start += n) {
    let largest = -Infinity
    for (let j = 0; j < n; j++) if (exponents[start + j] > largest) largest = exponents[start + j]
    const shift = toTop(largest)
    for (let j = 0; j < n; j++)
      if (exponents[start + j] + shift > tops[j]) tops[j] = exponents[start + j] + shift
    rows.push(shift)
  }
  return { rows, columns: tops.map(toTop) }
}

/**
 * Brings one entry in each row and column to about one, with none larger (Olschowka and Neumaier).
 * It undoes any scaling of rows and columns, which `equilibrate` cannot where there are zeros.
 * The shifts are the potentials of a best assignment, found by shortest paths: O(n³) at worst.
 * There is none if the zeros alone make the matrix singular.
 */
export const matchingScaling = (exponents: ArrayLike<number>, n: number): Scaling | undefined => {
  const start = equilibrate(exponents, n)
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
        const length = reached - (exponents[row * n + j] + rows[row] + columns[j])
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
