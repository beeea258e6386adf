import * as E from '#fp/Either'
import { type LimitExceeded, type NotRepresentable, notRepresentable } from '../../algebra/errors'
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
    const { what, message } = outOfRange()
    if ((thrown as { cause?: Partial<LimitExceeded> } | undefined)?.cause?.what !== what) throw thrown
    return E.left(notRepresentable(message))
  }
}
