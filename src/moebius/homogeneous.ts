// Points of the sphere as ratios of Gaussian integers, so that infinity needs no case of its own.
import * as E from '#fp/Either'
import { type NotFinite, notFinite } from '../algebra/errors'
import type { Complex } from '../number/cartesian'
import type { RepeatedPoint } from './errors'
import type { ExactMatrix } from './exactMatrix'
import * as G from './gaussian'

/** A point of the Riemann sphere. */
export type Point = Complex<number> | 'infinity'

/** The point `top / bottom`. */
export type Ratio = readonly [top: G.Gaussian, bottom: G.Gaussian]

/** The exact ratio of a point; `index` names it in the error. */
export const lift = (z: Point, index: ReadonlyArray<number> = []): E.Either<NotFinite, Ratio> => {
  if (z === 'infinity') return E.right([G.real(1n), G.real(0n)])
  if (!Number.isFinite(z.re) || !Number.isFinite(z.im)) return E.left(notFinite('A point', index))
  const [top, bottom] = G.fromComplex(z)
  return E.right([top, G.real(bottom)])
}

/** The nearest point. Past the largest float, that is infinity. */
export const round = ([top, bottom]: Ratio): Point => {
  if (G.isZero(bottom)) return 'infinity'
  const z = G.quotient(top, bottom)
  return Number.isFinite(z.re) && Number.isFinite(z.im) ? z : 'infinity'
}

/** The image of a point. */
export const act = ({ a, b, c, d }: ExactMatrix, [x, y]: Ratio): Ratio => [
  G.add(G.mul(a, x), G.mul(b, y)),
  G.add(G.mul(c, x), G.mul(d, y)),
]

/** The numerator of p − q. */
export const wedge = (p: Ratio, q: Ratio): G.Gaussian => G.sub(G.mul(p[0], q[1]), G.mul(p[1], q[0]))

/** The ratios of points that must all differ. The error counts them from `first`. */
export const liftDistinct = (
  points: ReadonlyArray<Point>,
  first = 0,
): E.Either<NotFinite | RepeatedPoint, ReadonlyArray<Ratio>> =>
  E.flatMap(E.traverseArrayWithIndex((i, z: Point) => lift(z, [first + i]))(points), (ratios) => {
    for (const [later, p] of ratios.entries()) {
      const earlier = ratios.findIndex((q) => G.isZero(wedge(p, q)))
      if (earlier === later) continue
      const [i, j] = [first + earlier, first + later]
      const message = `The points at index ${i} and ${j} must differ, but are the same.`
      return E.left<RepeatedPoint>({ _tag: 'RepeatedPoint', indices: [i, j], message })
    }
    return E.right(ratios)
  })

/** The matrix that sends three distinct points to 0, 1 and ∞. */
export const toStandard = ([p, q, r]: ReadonlyArray<Ratio>): ExactMatrix => {
  const [s, t] = [wedge(q, r), wedge(q, p)]
  return { a: G.mul(s, p[1]), b: G.neg(G.mul(s, p[0])), c: G.mul(t, r[1]), d: G.neg(G.mul(t, r[0])) }
}
