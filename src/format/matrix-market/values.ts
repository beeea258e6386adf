import * as E from '#fp/Either'
import * as O from '#fp/Option'
import { hasComplexParts } from '../../algebra/abilities'
import {
  type LimitExceeded,
  type NotRepresentable,
  notRepresentable,
  type ParseError,
  parseError,
  quote,
} from '../../algebra/errors'
import type { Ring } from '../../algebra/Ring'
import { decimalReader, integerDigits, spellsZero } from '../decimals'
import type { Banner, Header } from './header'

type Value<A> = E.Either<ParseError | LimitExceeded | NotRepresentable, A>

/** What stands on an entry's line after its position. */
export const valueWords: Readonly<Record<Banner['field'], ReadonlyArray<string>>> = {
  real: ['value'],
  integer: ['value'],
  complex: ['real', 'imaginary'],
  pattern: [],
}

const realReader = <A>(R: Ring<A>): ((text: string) => Value<A>) => {
  if (!hasComplexParts<A>(R)) return decimalReader(R)
  const read = decimalReader(R.base)
  const embed = E.map((re: unknown) => R.fromParts(re, R.base.zero))
  return (text) => embed(read(text))
}

const complexReader = <A>(R: Ring<A>): ((re: string, im: string) => Value<A>) => {
  if (hasComplexParts<A>(R)) {
    const read = decimalReader(R.base)
    return (re, im) => E.flatMap(read(re), (x) => E.map((y: unknown) => R.fromParts(x, y))(read(im)))
  }
  const read = decimalReader(R)
  const notReal = (im: string): Value<A> =>
    E.left(notRepresentable(`The imaginary part ${quote(im)} needs a complex number type.`))
  return (re, im) => (spellsZero(im) ? read(re) : E.flatMap(read(im), () => notReal(im)))
}

/** Reads the value that starts at word `at` of a line. */
export const valueReader = <A>(
  R: Ring<A>,
  { field, unsigned }: Header,
): ((words: ReadonlyArray<string>, at: number) => Value<A>) => {
  const [real, complex] = [realReader(R), complexReader(R)]
  switch (field) {
    case 'pattern':
      return () => E.right(R.one)
    case 'real':
      return (words, at) => real(words[at])
    case 'complex':
      return (words, at) => complex(words[at], words[at + 1])
    case 'integer':
      return (words, at) => {
        const value = real(words[at])
        if (E.isLeft(value)) return value
        const digits = integerDigits(words[at])
        return O.isNone(digits) || (unsigned && /^-0*[1-9]/.test(digits.value))
          ? E.left(parseError(words[at], `${unsigned ? 'an unsigned' : 'an'} integer, as the banner says`))
          : value
      }
  }
}

/** The entry across the diagonal from a given one. Subtracting from zero keeps −0 out of floats. */
export const mirrorOf = <A>(R: Ring<A>, symmetry: Banner['symmetry']): ((a: A) => A) => {
  if (symmetry === 'skew-symmetric') return (a) => R.sub(R.zero, a)
  if (symmetry !== 'hermitian' || !hasComplexParts<A>(R)) return (a) => a
  return (a) => R.fromParts(R.re(a), R.base.sub(R.base.zero, R.im(a)))
}
