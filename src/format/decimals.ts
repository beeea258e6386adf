// Decimal text in files, for any ring: through its own `DecimalText` if it has one.
import * as E from '#fp/Either'
import * as O from '#fp/Option'
import { hasDecimalText, hasPartialInverse, isDivisionRing } from '../algebra/abilities'
import type { DecimalText } from '../algebra/DecimalText'
import { notRepresentable, quote } from '../algebra/errors'
import type { Ring } from '../algebra/Ring'
import * as Rational from '../number/Rational'

type FromDecimal<A> = DecimalText<A>['fromDecimal']

const quotient = <A>(R: Ring<A>, { numerator, denominator }: Rational.Rational): O.Option<A> => {
  const [n, d] = [R.fromInteger(numerator), R.fromInteger(denominator)]
  // A type that rounds may overflow here, and dividing by its infinity would give zero without a word.
  if (!R.exact && ![n, d].every((a) => R.equals(R.mul(a, R.zero), R.zero))) return O.none
  if (denominator === 1n) return O.some(n)
  if (isDivisionRing(R)) return R.equals(d, R.zero) ? O.none : O.some(R.div(n, d))
  return hasPartialInverse<A>(R) ? O.map((inverse: A) => R.mul(n, inverse))(R.tryInverse(d)) : O.none
}

const derivedFromDecimal =
  <A>(R: Ring<A>): FromDecimal<A> =>
  (text) =>
    E.flatMap(Rational.Field.fromDecimal(text), (fraction) =>
      E.fromOption(() => notRepresentable(`The number type cannot hold ${quote(text)}.`))(
        quotient(R, fraction),
      ),
    )

// Fortran writes 1.5D+03 for a double, and drops the letter from an exponent of three digits: 1.5-300.
const fromFortran = (text: string): string =>
  text.replace(/[dD]/, 'e').replace(/^([+-]?\d*\.\d+)([+-]\d{3})$/, '$1e$2')

/** Reads a decimal, Fortran's spellings included. A ring without `fromDecimal` divides two integers. */
export const decimalReader = <A>(R: Ring<A>): FromDecimal<A> => {
  const read = hasDecimalText<A>(R) ? R.fromDecimal : derivedFromDecimal(R)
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
