// Draws the icosahedron with its dual, truncation and medial graph:
//   npx tsx docs/examples/polyhedra.ts > docs/images/polyhedra.svg
import * as E from 'fp-ts/lib/Either.js'
import { Mesh, Surface } from 'lawful-algebra'

type Point = ReadonlyArray<number>

const orThrow = <A>(result: E.Either<{ readonly message: string }, A>): A => {
  if (E.isLeft(result)) throw new Error(result.left.message)
  return result.right
}

const mean = (points: ReadonlyArray<Point>): Point =>
  [0, 1, 2].map((axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length)

const tailNumber = (surface: Surface.Surface, edge: Surface.Edge): number =>
  Surface.nonOrientedIndex(
    orThrow(E.fromOption(() => ({ message: 'No vertex.' }))(Surface.initialVertex(edge)(surface))),
  )

const endsOf = ({ surface, positions }: Mesh.Mesh, edge: Surface.Edge): ReadonlyArray<Point> =>
  [edge, Surface.reverseDirection(edge)].map((e) => positions[tailNumber(surface, e)])

const cornersOf = ({ surface, positions }: Mesh.Mesh): ReadonlyArray<ReadonlyArray<Point>> =>
  orThrow(Surface.toPolygons(surface)).map((polygon) => polygon.map((k) => positions[k]))

/** Puts the tail of each edge at its point, pushed out to the unit sphere. */
const place = (surface: Surface.Surface, tails: ReadonlyArray<readonly [Surface.Edge, Point]>): Mesh.Mesh => {
  const positions: Point[] = []
  for (const [edge, point] of tails)
    positions[tailNumber(surface, edge)] = point.map((x) => x / Math.hypot(...point))
  return orThrow(Mesh.make(surface, positions))
}

const sidesOf = (surface: Surface.Surface): ReadonlyArray<ReadonlyArray<Surface.Edge>> =>
  Surface.faces(surface).map((face) => orThrow(Surface.faceBoundary(face)(surface)))

// The dual of an edge starts in the edge's left face.
const dual = (mesh: Mesh.Mesh): Mesh.Mesh => {
  const centres = cornersOf(mesh).map(mean)
  return place(
    Surface.dual(mesh.surface),
    sidesOf(mesh.surface).map(([edge], k) => [Surface.dualEdge(edge), centres[k]]),
  )
}

// Old edges keep their indices, and lose a third at each end.
const truncation = (mesh: Mesh.Mesh): Mesh.Mesh =>
  place(
    Surface.truncateVertices(mesh.surface),
    sidesOf(mesh.surface)
      .flat()
      .map((edge) => {
        const [tail, head] = endsOf(mesh, edge)
        return [edge, mean([tail, tail, head])]
      }),
  )

// Old faces keep their indices, and each side now starts at the middle of the old one.
const medial = (mesh: Mesh.Mesh): Mesh.Mesh => {
  const surface = Surface.medial(mesh.surface)
  const sides = sidesOf(surface).flat()
  return place(
    surface,
    sidesOf(mesh.surface)
      .flat()
      .map((edge, i) => [sides[i], mean(endsOf(mesh, edge))]),
  )
}

const ring = (turn: number, height: number): Point[] =>
  [0, 1, 2, 3, 4].map((i) => {
    const angle = (2 * Math.PI * (i + turn)) / 5
    return [2 * Math.cos(angle), 2 * Math.sin(angle), height].map((x) => x / Math.sqrt(5))
  })

const icosahedron = orThrow(
  Mesh.make(Surface.platonic('icosahedron'), [...ring(0, 1), ...ring(0.5, -1), [0, 0, 1], [0, 0, -1]]),
)

const [TURN, TILT, RADIUS, PANEL] = [0.31, 0.25, 104, 240]
const LIGHT = [-0.45, 0.6, 0.66]

/** To the right, up, and towards the viewer. */
const view = ([x, y, z]: Point): Point => {
  const [right, away] = [x * Math.cos(TURN) - y * Math.sin(TURN), x * Math.sin(TURN) + y * Math.cos(TURN)]
  return [right, z * Math.cos(TILT) + away * Math.sin(TILT), z * Math.sin(TILT) - away * Math.cos(TILT)]
}

const outline = (corners: ReadonlyArray<Point>): string =>
  corners.map(([x, y]) => [x, -y].map((t) => Math.round(10 * RADIUS * t) / 10).join()).join(' ')

const shade = (colour: Point, normal: Point): string => {
  const lit = normal.reduce((sum, x, i) => sum + x * LIGHT[i], 0) / Math.hypot(...normal)
  return `rgb(${colour.map((c) => Math.round(c * (0.74 + 0.26 * lit))).join()})`
}

const [BLUE, AMBER] = [
  [125, 190, 255],
  [255, 200, 105],
]

// The faces are regular and the solids convex, so the centre of a face is also its normal.
const panel = (title: string, mesh: Mesh.Mesh, oldFaces: number, column: number): string => {
  const faces = cornersOf(mesh).map((corners, k) => ({
    corners: corners.map(view),
    colour: k < oldFaces ? BLUE : AMBER,
  }))
  const polygons = faces
    .filter(({ corners }) => mean(corners)[2] > 0)
    .map(
      ({ corners, colour }) =>
        `<polygon points="${outline(corners)}" fill="${shade(colour, mean(corners))}"/>`,
    )
  const [v, e, f] = [Surface.vertexCount, Surface.edgeCount, Surface.faceCount].map((count) =>
    count(mesh.surface),
  )
  return [
    `<g transform="translate(${PANEL * (column + 0.5)} 124)">`,
    '<g stroke="#1d2a3a" stroke-width="1.5" stroke-linejoin="round">',
    ...polygons,
    '</g>',
    `<text y="136" font-size="16" font-weight="bold">${title}</text>`,
    `<text y="157" font-size="12">${v} vertices, ${e} edges, ${f} faces</text>`,
    '</g>',
  ].join('\n')
}

const oldFaces = Surface.faceCount(icosahedron.surface)
console.log(
  [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${4 * PANEL} 300" font-family="sans-serif" text-anchor="middle" fill="#1d2a3a">`,
    '<title>The icosahedron with its dual, truncation and medial graph</title>',
    '<rect width="100%" height="100%" rx="8" fill="#fff"/>',
    panel('Icosahedron', icosahedron, oldFaces, 0),
    panel('Dual', dual(icosahedron), 0, 1),
    panel('Truncation', truncation(icosahedron), oldFaces, 2),
    panel('Medial graph', medial(icosahedron), oldFaces, 3),
    '</svg>',
  ].join('\n'),
)
