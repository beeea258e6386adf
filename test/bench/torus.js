/** The face boundaries of a torus of n × n squares, which has 2n² edges. */
export const torusRows = (n) => {
  const east = (i, j) => 8 * ((i % n) * n + (j % n))
  return Array.from({ length: n * n }, (_, k) => {
    const [i, j] = [Math.floor(k / n), k % n]
    return [east(i, j), east(i, j + 1) + 4, east(i + 1, j) + 2, east(i, j) + 6]
  })
}

/** The same torus as lists of vertices. */
export const torusPolygons = (n) => {
  const at = (i, j) => (i % n) * n + (j % n)
  return Array.from({ length: n * n }, (_, k) => {
    const [i, j] = [Math.floor(k / n), k % n]
    return [at(i, j), at(i, j + 1), at(i + 1, j + 1), at(i + 1, j)]
  })
}

/** The k-th of a sequence of numbers scattered below `count`. */
export const scattered = (k, count) => (k * 2654435761) % count
