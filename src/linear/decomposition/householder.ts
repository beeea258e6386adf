import { part } from '../../kernel/block'
import type { Block } from '../../kernel/workspace'
import { hypot } from './scalars'
import { place, type Space } from './vectors'

/** The length of a vector whose entries are not much larger than one. */
export const norm = <A, R>(S: Space<A, R>, x: number, length: number): R => {
  const square = S.re(S.dot(x, x, length))
  if (!S.isTiny(square)) return S.real.sqrt(square)
  let total = S.real.zero
  for (let i = 0; i < length; i++) total = hypot(S.real, total, S.abs(S.get(x + i)))
  return total
}

/**
 * Overwrites x with the v of a unitary H = I − weight·v·vᴴ, such that Hᴴ·x is `image` times the first unit
 * vector. The image is real even where x is complex, so what follows a reduction is real arithmetic.
 */
export const makeReflector = <A, R>(S: Space<A, R>, x: number, length: number): { weight: A; image: R } => {
  const { field: F, real: K } = S
  const head = S.get(x)
  const tail = norm(S, x + 1, length - 1)
  const size = hypot(K, S.abs(head), tail)
  S.set(x, F.one)
  const reduced = K.equals(tail, K.zero) && F.equals(head, S.conjugate(head))
  if (reduced || S.isTiny(size)) return { weight: F.zero, image: S.re(head) }
  // The sign is the one that does not cancel.
  const image = K.compare(S.re(head), K.zero) < 0 ? size : K.neg(size)
  const gap = F.sub(head, S.fromReal(image))
  S.divide(x + 1, gap, length - 1)
  return { weight: F.div(F.neg(gap), S.fromReal(image)), image }
}

/** The product H₀·H₁·… of reflectors. That of Hₖ is vector k of the block, from entry k + offset on. */
export interface Reflectors<A> {
  readonly block: Block
  readonly weights: ReadonlyArray<A>
  readonly offset: 0 | 1
}

/** The vectors of a block from `first` on, without their entries before `start`. */
export const trailing = (block: Block, first: number, start: number): Block =>
  part(block, first, start, block.rows - first, block.columns - start)

/** Multiplies each vector of `target` by the product. */
export const applyProduct = <A, R>(
  S: Space<A, R>,
  { block, weights, offset }: Reflectors<A>,
  target: Block,
): void => {
  for (let k = weights.length - 1; k >= 0; k--)
    S.reflect(trailing(target, 0, k + offset), place(block, k, k + offset), S.field.neg(weights[k]))
}

/** Multiplies each vector of `target` by the product's conjugate transpose. */
export const applyAdjoint = <A, R>(
  S: Space<A, R>,
  { block, weights, offset }: Reflectors<A>,
  target: Block,
): void =>
  weights.forEach((weight, k) =>
    S.reflect(trailing(target, 0, k + offset), place(block, k, k + offset), S.field.neg(S.conjugate(weight))),
  )

/** The first `count` columns of the product. */
export const formProduct = <A, R>(
  S: Space<A, R>,
  { block, weights, offset }: Reflectors<A>,
  count: number,
): Block => {
  const q = S.zeros(count, block.columns)
  for (let j = 0; j < count; j++) S.set(place(q, j, j), S.field.one)
  // From the last one back, each reflector meets only a trailing block.
  for (let k = Math.min(weights.length, count - offset) - 1; k >= 0; k--)
    S.reflect(trailing(q, k + offset, k + offset), place(block, k, k + offset), S.field.neg(weights[k]))
  return q
}
