// Decimal text in files, for any ring: through its own `DecimalText` if it has one.
import * as E from '#fp/Either'
import * as O from '#fp/Option'
import type { Ring } from '../algebra/Ring'
import * as Rational from '../number/Rational'
import { type FromDecimal, fromDecimalIn } from '../number/ringText'

// Fortran writes 1.5D+03 for a double, and drops the letter from an exponent of three digits: 1.5-300.
const fromFortran = (text: string): string =>
  text.replace(/[dD]/, 'e').replace(/^([+-]?\d*\.\d+)([+-]\d{3})$/, '$1e$2')

/** Reads a decimal, Fortran's spellings included. A ring without `fromDecimal` divides two integers. */
export const decimalReader = <A>(R: Ring<A>): FromDecimal<A> => {
  const read = fromDecimalIn(R)
  return (text) => {
    const plain = read(text)
    if (E.isRight(plain) || plain.left._tag !== 'ParseError') return plain
    const respelled = read(fromFortran(text))
    return E.isLeft(respelled) && respelled.left._tag === 'ParseError' ? plain : respelled
  }
}

/** Whether the text is a decimal zero, whatever a number type would round or reduce it to. */
export const spellsZero = (text: string): boolean => /^[+-]?(0+(\.0*)?|\.0+)([ed][+-]?\d+)?$/i.test(text)

const readRational: FromDecimal<Rational.Rational> = (text) => decimalReader(Rational.Field)(text)

/** A decimal as plain digits, if it is a whole number: `1.5e3` gives `1500`. */
export const integerDigits = (text: string): O.Option<string> => {
  if (/^[+-]?\d+$/.test(text)) return O.some(text)
  const value = readRational(text)
  return E.isRight(value) && value.right.denominator === 1n ? O.some(`${value.right.numerator}`) : O.none
}
