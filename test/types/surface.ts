import { Surface } from 'lawful-algebra'

const edge = Surface.nthEdge(0)
const face = Surface.nthFace(0)
const vertex = Surface.nthVertex(0)

Surface.reverseOrientation(face) satisfies Surface.Face
Surface.slideEdgeLeft(Surface.reverseDirection(edge))
Surface.truncateVertex(Surface.reverseOrientation(vertex))

// @ts-expect-error A bare number is no edge.
Surface.slideEdgeLeft(0)
// @ts-expect-error Nor is a face.
Surface.contractEdge(face)
// @ts-expect-error A vertex has no direction.
Surface.reverseDirection(vertex)
// @ts-expect-error A face has no star.
Surface.vertexStar(face)
