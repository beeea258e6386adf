import * as E from '#fp/Either'
import type { Tagged } from '../algebra/errors'
import { sameShape } from './dense/storage'
import { type Shape, shapeMismatch } from './errors'

/** A dictionary's operations cannot return errors, so a value of the wrong size throws, as `div` does on zero. */
export const orThrow = <A>(result: E.Either<Tagged<string>, A>): A => {
  if (E.isLeft(result)) throw new RangeError(result.left.message, { cause: result.left })
  return result.right
}

/** Passes a dense or sparse matrix that has the shape of a dictionary's zero, and throws on any other. */
export const sizedLike =
  <M extends Shape>(zero: M) =>
  (a: M): M =>
    sameShape(a, zero) ? a : orThrow(E.left(shapeMismatch('An operation of this dictionary', zero, a)))
