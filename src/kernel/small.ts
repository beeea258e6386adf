/** Up to this many rows, setting up the workspace costs more than the solve. */
export const SMALL_ROWS = 8

// Sizes within this factor of one neither overflow nor underflow in a well-conditioned solve.
const MODERATE = 2 ** 200
// The condition estimate up to which scaling could gain nothing worth its time.
const WELL_CONDITIONED = 2 ** 13

// Each row of A, then its entry of b and of the probe.
const STRIDE = SMALL_ROWS + 2
const rows = /* @__PURE__ */ new Float64Array(SMALL_ROWS * STRIDE)

const isModerate = (size: number): boolean => size < MODERATE && size * MODERATE > 1

const eliminate = (n: number): void => {
  for (let k = 0; k < n; k++) {
    const top = k * STRIDE
    let best = top
    for (let row = top + STRIDE; row < n * STRIDE; row += STRIDE) {
      if (Math.abs(rows[row + k]) > Math.abs(rows[best + k])) best = row
    }
    for (let j = k; best !== top && j < n + 2; j++) {
      const held = rows[top + j]
      rows[top + j] = rows[best + j]
      rows[best + j] = held
    }
    for (let row = top + STRIDE; row < n * STRIDE; row += STRIDE) {
      const factor = rows[row + k] / rows[top + k]
      for (let j = k + 1; j < n + 2; j++) rows[row + j] -= factor * rows[top + j]
    }
  }
}

// Leaves the solution in the column, and gives its largest entry.
const substituteBack = (n: number, column: number): number => {
  let largest = 0
  for (let i = n - 1; i >= 0; i--) {
    let sum = rows[i * STRIDE + column]
    for (let j = i + 1; j < n; j++) sum -= rows[i * STRIDE + j] * rows[j * STRIDE + column]
    largest = Math.max(largest, Math.abs((rows[i * STRIDE + column] = sum / rows[i * STRIDE + i])))
  }
  return largest
}

/**
 * Solves a small system in one pass, beside a probe of entries near one that measures the inverse. It gives
 * nothing unless the system is plainly well scaled and well conditioned.
 */
export const solveSmall = (
  a: ArrayLike<number>,
  b: ArrayLike<number>,
  probe: ArrayLike<number>,
): number[] | undefined => {
  const n = b.length
  let size = 0
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++) size = Math.max(size, Math.abs((rows[i * STRIDE + j] = a[i * n + j])))
    if (b[i] !== 0 && !isModerate(Math.abs(b[i]))) return undefined
    rows[i * STRIDE + n] = b[i]
    rows[i * STRIDE + n + 1] = probe[i]
  }
  if (!isModerate(size)) return undefined
  eliminate(n)
  for (let k = 0; k < n; k++)
    if (!(Math.abs(rows[k * STRIDE + k]) * WELL_CONDITIONED > size)) return undefined
  if (!(size * substituteBack(n, n + 1) < WELL_CONDITIONED)) return undefined
  substituteBack(n, n)
  const x = new Array<number>(n)
  for (let i = 0; i < n; i++) x[i] = rows[i * STRIDE + n]
  return x
}
