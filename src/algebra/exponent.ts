import * as E from '#fp/Either'
import { type NotAnInteger, notAnInteger } from './errors'

/** Checks that an exponent is a whole number. */
export const toExponent = (k: number | bigint): E.Either<NotAnInteger, bigint> =>
  typeof k === 'bigint' || Number.isSafeInteger(k)
    ? E.right(BigInt(k))
    : E.left(notAnInteger('The exponent', k))
