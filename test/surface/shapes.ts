import fc from 'fast-check'
import { Surface } from 'lawful-algebra'
import { right } from '../either'

export const counts = (s) => [Surface.vertexCount(s), Surface.edgeCount(s), Surface.faceCount(s)]
export const type = (orientable, genus, boundaryLoops = 0) => ({ orientable, genus, boundaryLoops })
export const word = (text) => right(Surface.fromGluingWord(text))
export const polygons = (faces) => right(Surface.fromPolygons(faces))

/** The squares of an m×n torus. */
export const torusGrid = (m, n) =>
  Array.from({ length: m * n }, (_, k) =>
    [
      [0, 0],
      [1, 0],
      [1, 1],
      [0, 1],
    ].map(([i, j]) => ((Math.floor(k / n) + i) % m) * n + ((k + j) % n)),
  )

/** Face boundaries of any gluing of a few edges, with holes and open faces. */
export const gluings = (maxEdges = 7) =>
  fc
    .array(fc.constantFrom([0], [3], [0, 2], [0, 2], [0, 1], [3, 1]), { minLength: 1, maxLength: maxEdges })
    .chain((edges) => {
      const sides = edges.flatMap((bits, k) => bits.map((b) => 4 * k + b))
      const length = { minLength: sides.length, maxLength: sides.length }
      return fc.tuple(fc.shuffledSubarray(sides, length), fc.array(fc.nat(9), length))
    })
    .map(([sides, breaks]) => {
      const rows = [[]]
      sides.forEach((e, i) => {
        rows.at(-1).push(e, ...(breaks[i] === 0 ? [-1] : []))
        if (breaks[i] < 3) rows.push([])
      })
      return rows.filter((row) => row.length > 0)
    })

/** Those surfaces, and their duals, which have ends without a vertex. */
export const anySurface = fc
  .tuple(gluings(), fc.boolean())
  .map(([rows, dual]) => (dual ? Surface.dual : (s) => s)(right(Surface.fromFaceBoundaries(rows))))
