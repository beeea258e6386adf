import type { Flat } from '../core/model'

/** The components of a surface, numbered in the order of their lowest edges. */
export interface Labelling {
  /** The component of each edge. */
  readonly component: Int32Array
  readonly orientable: ReadonlyArray<boolean>
}

/** Spreads one orientation over each component, and notes whether it meets its opposite. */
export const label = ({ next }: Flat): Labelling => {
  const edges = next.length >> 2
  const component = new Int32Array(edges).fill(-1)
  const orientation = new Uint8Array(edges)
  const orientable: boolean[] = []
  const stack = new Int32Array(edges)
  for (let root = 0; root < edges; root++) {
    if (component[root] >= 0) continue
    let agrees = true
    component[root] = orientable.length
    stack[0] = root
    for (let size = 1; size > 0;) {
      const k = stack[--size]
      for (let e = 4 * k; e < 4 * k + 4; e++) {
        if (next[e] < 0) continue
        const neighbour = next[e] >> 2
        const bit = orientation[k] ^ ((e ^ next[e]) & 1)
        if (component[neighbour] < 0) {
          component[neighbour] = orientable.length
          orientation[neighbour] = bit
          stack[size++] = neighbour
        } else if (orientation[neighbour] !== bit) agrees = false
      }
    }
    orientable.push(agrees)
  }
  return { component, orientable }
}
