// The cases in which a logarithm or an exponential is rational.
import { bitLength, log2Abs } from '../../number/bits'
import { type Rational, reduced } from '../../number/fraction'
import { Eq } from '../../number/Rational'
import * as M from '../magnitude'
import type { Base } from './model'

const MAX_BITS = 65_536

const height = ({ numerator, denominator }: Rational): number => log2Abs(numerator) + log2Abs(denominator)

/** `base^x`, if `x` is whole and the result is a fraction of moderate length. */
export const exactPower = (base: Base, x: Rational): Rational | undefined => {
  if (x.numerator === 0n) return M.one.rational
  if (base === 'e' || x.denominator !== 1n || bitLength(x.numerator) > 32) return undefined
  const k = Number(x.numerator)
  return Math.abs(k) * height(base) > MAX_BITS ? undefined : M.pow(M.make(base), k).rational
}

/** The logarithm of `x`, if it is a whole number. */
export const exactLog = (base: Base, x: Rational): Rational | undefined => {
  if (x.numerator <= 0n) return undefined
  const size = base === 'e' ? 0n : BigInt(Math.round(height(x) / height(base)))
  return [reduced(size, 1n), reduced(-size, 1n)].find((k) => {
    const power = exactPower(base, k)
    return power !== undefined && Eq.equals(power, x)
  })
}
