/** Vertices in buckets by degree. All but `takeLeast` is O(1). */
export interface DegreeQueue {
  readonly insert: (vertex: number, degree: number) => void
  readonly remove: (vertex: number, degree: number) => void
  /** Takes a vertex of least degree, or gives −1 if there is none. */
  readonly takeLeast: () => number
}

/** An empty queue for vertices and degrees below n. */
export const makeDegreeQueue = (n: number): DegreeQueue => {
  const [first, next, previous] = [0, 1, 2].map(() => new Int32Array(n).fill(-1))
  let least = 0
  const remove = (vertex: number, degree: number): void => {
    if (next[vertex] >= 0) previous[next[vertex]] = previous[vertex]
    if (previous[vertex] >= 0) next[previous[vertex]] = next[vertex]
    else first[degree] = next[vertex]
  }
  return {
    remove,
    insert: (vertex, degree) => {
      next[vertex] = first[degree]
      previous[vertex] = -1
      if (first[degree] >= 0) previous[first[degree]] = vertex
      first[degree] = vertex
      least = Math.min(least, degree)
    },
    takeLeast: () => {
      while (least < n && first[least] < 0) least++
      if (least === n) return -1
      const vertex = first[least]
      remove(vertex, least)
      return vertex
    },
  }
}
