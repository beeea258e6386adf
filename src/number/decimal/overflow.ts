import * as E from '#fp/Either'
import { type NotRepresentable, notRepresentable, type Tagged } from '../../algebra/errors'
import { outOfRange } from './value'

/**
 * The dictionaries of decimals and balls can only throw on an exponent past the limit. This returns it as the
 * error that an overflow of floats gives, and lets every other exception through.
 */
export const catchOverflow = <R extends E.Either<unknown, unknown>>(
  compute: () => R,
): R | E.Either<NotRepresentable, never> => {
  try {
    return compute()
  } catch (thrown) {
    const { message } = outOfRange()
    if ((thrown as { cause?: Tagged<string> } | undefined)?.cause?.message !== message) throw thrown
    return E.left(notRepresentable(message))
  }
}
