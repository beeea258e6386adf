import { fromLinks } from '../core/build'
import { NONE } from '../core/indices'
import type { Surface } from '../core/model'

/** Takes down face boundaries that are known to be valid, one edge at a time. */
export interface FaceWriter {
  readonly add: (edge: number) => void
  /** Ends the face, if it has any edge. */
  readonly end: (closed: boolean) => void
  readonly finish: () => Surface
}

/** A writer for exactly so many edges, and at most so many faces. */
export const faceWriter = (edgeCount: number, maxFaces: number): FaceWriter => {
  const next = new Int32Array(4 * edgeCount).fill(NONE)
  const leftFace = next.slice()
  const faceEdge = new Int32Array(maxFaces)
  let face = 0
  let last = NONE
  const link = (e: number): void => {
    next[last] = e
    next[e ^ 3] = last ^ 3
  }
  return {
    add: (e) => {
      leftFace[e] = 2 * face
      leftFace[e ^ 3] = 2 * face + 1
      if (last === NONE) faceEdge[face] = e
      else link(e)
      last = e
    },
    end: (closed) => {
      if (last === NONE) return
      if (closed) link(faceEdge[face])
      face++
      last = NONE
    },
    finish: () => fromLinks(next, leftFace, faceEdge.slice(0, face)),
  }
}
