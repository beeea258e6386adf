// Draws an Apollonian gasket: npx tsx docs/examples/gasket.ts > docs/images/gasket.svg
import * as E from 'fp-ts/lib/Either.js'
import { Circle, Complex, Moebius, type RiemannSphere } from 'lawful-algebra'

type Corners = readonly [RiemannSphere.Point, RiemannSphere.Point, RiemannSphere.Point]

const SIZE = 800
const SMALLEST_RADIUS = 0.6
const COLOURS = ['#f6c85f', '#f29e4c', '#ea6a5a', '#c8538f', '#8d6bd1', '#5b93e0', '#55c5d6', '#b5ecdf']

const must = <A>(result: E.Either<{ readonly message: string }, A>): A => {
  if (E.isLeft(result)) throw new Error(result.left.message)
  return result.right
}

const z = Complex.make
const { concat } = Moebius.Group

// Start in the strip |Im z| ≤ 1. The unit circle leaves a gap to its right, whose corners are i, −i and ∞.
const gap: Corners = [z(0, 1), z(0, -1), 'infinity']
const inscribed = must(Circle.make(z(2, 0), 1))
const onto = (corners: Corners): Moebius.Moebius => must(Moebius.fromPoints(gap, corners))

// Its inscribed circle leaves three smaller gaps, and each is a Möbius image of the whole.
const smallerGaps = [
  onto([z(2, 1), z(2, -1), 'infinity']),
  onto([z(0, 1), z(1, 0), z(2, 1)]),
  onto([z(1, 0), z(0, -1), z(2, -1)]),
]

// A pole above the strip bends its upper edge into the rim, of radius 390 around zero.
const view = concat(
  must(Moebius.make(z(780, 0), z(0, -390), z(0, 0), z(1, 0))),
  must(Moebius.make(z(0, 0), z(1, 0), z(1, 0), z(-0.75, -2))),
)

const disc = (circle: Circle.Circle, colour: string): ReadonlyArray<string> => {
  const shape = must(Circle.toShape(circle))
  if (shape._tag === 'Line' || shape.radius < SMALLEST_RADIUS) return []
  const inset = Math.min(0.7, shape.radius / 8)
  const [x, y, r] = [shape.center.re, shape.center.im, shape.radius - inset].map((n) => +n.toFixed(2))
  return [`<circle cx="${x}" cy="${y}" r="${r}" fill="${colour}"/>`]
}

const fill = (map: Moebius.Moebius, depth: number): ReadonlyArray<string> => {
  const drawn = disc(Circle.transform(map)(inscribed), COLOURS[Math.min(depth, COLOURS.length - 1)])
  return drawn.length === 0
    ? []
    : [...drawn, ...smallerGaps.flatMap((next) => fill(concat(map, next), depth + 1))]
}

const edge = (im: number): Circle.Circle => must(Circle.fromPoints(z(0, im), z(1, im), 'infinity'))
const inView = Circle.transform(view)

console.log(
  [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${SIZE}" height="${SIZE}" viewBox="${-SIZE / 2} ${-SIZE / 2} ${SIZE} ${SIZE}">`,
    '<title>An Apollonian gasket</title>',
    `<circle r="${SIZE / 2 - 4}" fill="#171a33"/>`,
    ...disc(inView(edge(-1)), COLOURS[0]),
    ...disc(inView(must(Circle.make(z(0, 0), 1))), COLOURS[0]),
    ...fill(view, 1),
    ...fill(concat(view, onto([z(0, -1), z(0, 1), 'infinity'])), 1),
    '</svg>',
  ].join('\n'),
)
