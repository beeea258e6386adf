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

/** Two bounds hold no number between them: they are reversed, NaN, or the same infinity. */
export interface InvalidBounds extends Tagged<'InvalidBounds'> {
  readonly lower: string
  readonly upper: string
}

/** Builds an `InvalidBounds` from the bounds as text. */
export const invalidBounds = (lower: string, upper: string): InvalidBounds => ({
  _tag: 'InvalidBounds',
  lower,
  upper,
  message: `Bounds must be numbers in rising order, but no real number lies from ${quote(lower)} up to ${quote(upper)}.`,
})
