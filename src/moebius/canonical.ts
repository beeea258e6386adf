// Each map and each circle has one representative, so equality compares entries.
import * as E from '#fp/Either'
import type { NotInvertible } from '../algebra/errors'
import type { NotACircle } from './errors'
import { determinant, type ExactMatrix, fromParts, singular } from './exactMatrix'
import * as G from './gaussian'

/** The most bits in an entry that a power may build or a decoder may read. */
export const MAX_BITS = 2 ** 16

/** The map z ↦ (az + b)/(cz + d). The parts have no common factor, and the first non-zero entry is positive. */
export interface Moebius extends ExactMatrix {
  readonly _tag: 'Moebius'
}

/** The Hermitian form [[a, b], [b̄, d]], which is zero where a|z|² + b·z̄ + b̄·z + d is. */
export interface Form {
  readonly a: bigint
  readonly b: G.Gaussian
  readonly d: bigint
}

/** A circle or a line: a form of negative determinant, with no common factor and its first non-zero part positive. */
export interface Circle extends Form {
  readonly _tag: 'Circle'
}

/** The map of a matrix that is not singular. */
export const toMap = ({ a, b, c, d }: ExactMatrix): Moebius => {
  const lead = G.isZero(a) ? b : a
  const turned = lead.im === 0n ? [a, b, c, d] : [a, b, c, d].map((z) => G.mul(z, G.conjugate(lead)))
  return { _tag: 'Moebius', ...fromParts(G.primitive(turned.flatMap((z) => [z.re, z.im]))) }
}

/** The map of any matrix. */
export const checkMap = (m: ExactMatrix): E.Either<NotInvertible, Moebius> =>
  G.isZero(determinant(m)) ? E.left(singular) : E.right(toMap(m))

/** Minus the determinant, which is (a · radius)². */
export const spread = ({ a, b, d }: Form): bigint => G.dot(b, b) - a * d

/** The circle of a form of negative determinant. */
export const toCircle = (form: Form): Circle => {
  const [a, re, im, d] = G.primitive([form.a, form.b.re, form.b.im, form.d])
  return { _tag: 'Circle', a, b: { re, im }, d }
}

/** The circle of any form. */
export const checkCircle = (form: Form): E.Either<NotACircle, Circle> =>
  spread(form) > 0n
    ? E.right(toCircle(form))
    : E.left({ _tag: 'NotACircle', message: 'The form of a circle needs a negative determinant.' })
