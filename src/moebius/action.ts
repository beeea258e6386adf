import * as E from '#fp/Either'
import type { NotFinite } from '../algebra/errors'
import type { Complex } from '../number/cartesian'
import { div } from '../number/complexFloat'
import { bits, type ExactMatrix } from './exactMatrix'
import { ratio } from './gaussian'
import { act, lift, type Point, round } from './homogeneous'

type Z = Complex<number>

const size = (z: Z): number => Math.abs(z.re) + Math.abs(z.im)

// a·z + b, unless it loses more than three bits or nears the ends of the floats. NaN fails the test too.
const affine = (a: Z, b: Z, z: Z): Z | undefined => {
  const w = { re: a.re * z.re - a.im * z.im + b.re, im: a.re * z.im + a.im * z.re + b.im }
  const length = size(w)
  return length > 1e-100 && length < 1e100 && 8 * length > size(a) * size(z) + size(b) ? w : undefined
}

/** The function of a matrix on the sphere: in floats where they are accurate, and in integers elsewhere. */
export const action = (m: ExactMatrix): ((z: Point) => E.Either<NotFinite, Point>) => {
  const unit = 1n << BigInt(bits(m))
  const [a, b, c, d] = [m.a, m.b, m.c, m.d].map((z) => ({ re: ratio(z.re, unit), im: ratio(z.im, unit) }))
  return (z) => {
    // An entry may have underflowed, which only a huge z could show.
    if (z !== 'infinity' && size(z) < 1e100) {
      const top = affine(a, b, z)
      const bottom = affine(c, d, z)
      if (top !== undefined && bottom !== undefined) return E.right(div(top, bottom))
    }
    return E.flatMap(lift(z), (p) => E.right(round(act(m, p))))
  }
}
