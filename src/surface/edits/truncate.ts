import * as E from '#fp/Either'
import { vertexOrbit } from '../core/cells'
import type { Vertex } from '../core/indices'
import { vertex as checkVertex } from '../core/model'
import { editRefused } from '../errors'
import { type Edit, open } from './draft'

/**
 * Cuts off an inner vertex of degree d ≥ 2: O(d log n). This adds a face, d edges and d − 1 vertices. The first
 * edge of `vertexStar` keeps the vertex; new edge i runs from edge i of the star to the next one.
 */
export const truncateVertex =
  (vertex: Vertex): Edit =>
  (surface) =>
    E.flatMap(checkVertex(vertex)(surface), (v) => {
      const { edges: spokes, closed } = vertexOrbit(surface, v)
      if (!closed || spokes.length === 1) {
        return E.left(editRefused('truncate', 'vertex', v, closed ? 'DegreeOne' : 'BoundaryVertex'))
      }
      const { join, addEdge, faces, vertices, finish } = open(surface)
      const cap = faces.add()
      const rims = spokes.map(() => addEdge())
      const corners = spokes.map((_, i) => (i === 0 ? v : vertices.add()))
      rims.forEach((rim, i) => {
        const j = (i + 1) % rims.length
        join(spokes[i] ^ 1, rim)
        join(rim ^ 3, spokes[j])
        join(rim ^ 2, rims[j] ^ 1)
        faces.set(rim, faces.at(spokes[j]))
        faces.set(rim ^ 2, cap)
        vertices.set(spokes[i], corners[i])
        vertices.set(rim, corners[i])
        vertices.set(rim ^ 2, corners[j])
      })
      return E.right(finish())
    })
