// What a float stands for: the decimal that it prints as, if that has at most 15 digits, else its binary value.
import type * as E from '#fp/Either'
import { type Rational, reduced } from '../../number/fraction'
import { exactly } from '../../number/interval/conversion'
import { parse } from '../../number/Rational'

/** The exact value of a finite float. It rises strictly with the float, and rounds back to it. */
export const readFloat = (x: number): Rational => {
  if (Number.isSafeInteger(x)) return reduced(BigInt(x), 1n)
  const text = Math.abs(x).toExponential()
  const isShort = text.indexOf('e') <= '1.23456789012345'.length
  return isShort ? (parse(String(x)) as E.Right<Rational>).right : exactly(x)
}
