import { quote, type Tagged } from '../algebra/errors'

/** A field was asked for, but its modulus is not prime. */
export interface NotPrime extends Tagged<'NotPrime'> {
  readonly modulus: bigint
}

/** Builds a `NotPrime`. */
export const notPrime = (modulus: bigint): NotPrime => ({
  _tag: 'NotPrime',
  modulus,
  message: `A field needs a prime modulus, but ${quote(String(modulus))} is not prime.`,
})
