import type { Flat } from '../core/model'

const ROUNDS = 3

const mix = (hash: number, value: number): number => {
  const x = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + value
  return Math.imul(x ^ (x >>> 13), 0x297a2d39)
}

// The first entry stands for "no cell".
const sizes = (cells: Int32Array, count: number): ((e: number) => number) => {
  const size = new Int32Array(count + 1)
  for (let e = 0; e < cells.length; e++) if (cells[e] >= 0) size[(cells[e] >> 1) + 1]++
  return (e) => size[(cells[e] >> 1) + 1]
}

/** For each edge index, a hash of the face sizes and degrees around it. An isomorphism keeps it. */
export const colour = ({ next, leftFace, initial, vertexEdge, faceEdge }: Flat): Int32Array => {
  const faceSize = sizes(leftFace, faceEdge.length)
  const degree = sizes(initial, vertexEdge.length)
  let colours = next.map((_, e) => mix(mix(1, faceSize(e)), degree(e)))
  for (let round = 0; round < ROUNDS; round++) {
    const old = colours
    colours = next.map((after, e) =>
      mix(mix(mix(old[e], old[e ^ 1]), old[e ^ 2]), after < 0 ? 0 : old[after]),
    )
  }
  return colours
}
