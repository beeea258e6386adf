import type { Show } from '#fp/Show'
import { isConstant, type Terms } from '../multivariate/model'
import type { Power } from '../multivariate/monomial'
import type { Fraction } from '../rational/model'
import { isNonFinite, NAME, SUPERSCRIPTS } from './names'

/** One way to write the parts of a polynomial. */
export interface Style {
  readonly minus: string
  /** A coefficient without a sign: a decimal or a fraction. */
  readonly number: (text: string) => string
  /** Any other coefficient. */
  readonly compound: (text: string) => string
  /** `taken` holds the words that the coefficients use, such as the `i` of complex numbers. */
  readonly power: (power: Power, taken: ReadonlySet<string>) => string
  readonly product: (coefficient: string | undefined, powers: ReadonlyArray<string>) => string
  readonly quotient: (top: Side, bottom: Side) => string
}

/** The text of a numerator or a denominator, and whether `/` could stand next to it without parentheses. */
export type Side = readonly [text: string, isTight: boolean]

const NUMBER = /^-?\d+(?:\/\d+|(?:\.\d+)?(?:e[+-]?\d+)?)$/i
const BARE = /* @__PURE__ */ new RegExp(`^${NAME}$`, 'u')

const nameOf = (name: string, taken: ReadonlySet<string>): string =>
  BARE.test(name) && !isNonFinite(name) && !taken.has(name) ? name : JSON.stringify(name)

const slashed = (...sides: Side[]): string =>
  sides.map(([text, isTight]) => (isTight ? text : `(${text})`)).join('/')

/** `3/4*x^2 - 2*x`, which other systems read too. */
export const plain: Style = {
  minus: '-',
  number: (text) => text,
  compound: (text) => `(${text})`,
  power: ([name, k], taken) => nameOf(name, taken) + (k === 1 ? '' : `^${k}`),
  product: (coefficient, powers) => (coefficient === undefined ? powers : [coefficient, ...powers]).join('*'),
  quotient: slashed,
}

/** `3/4 x² − 2x`. */
export const pretty: Style = {
  minus: '−',
  number: (text) => text,
  compound: (text) => `(${text})`,
  power: ([name, k], taken) =>
    nameOf(name, taken) + (k === 1 ? '' : `${k}`.replace(/\d/g, (digit) => SUPERSCRIPTS[Number(digit)])),
  product: (coefficient = '', powers) => {
    // Without the space, 2 e1 would read as twenty, and 2 _0 as a number with a separator.
    const isApart =
      coefficient !== '' && powers.length > 0 && (/[/e]/i.test(coefficient) || /^(e|_\d)/i.test(powers[0]))
    return coefficient + (isApart ? ' ' : '') + powers.join('·')
  },
  quotient: slashed,
}

const wordsOf = (texts: ReadonlyArray<string>): ReadonlySet<string> =>
  new Set(texts.flatMap((text) => (NUMBER.test(text) ? [] : (text.match(/\p{L}+/gu) ?? []))))

/** Writes terms from the largest down. */
export const print = <A>(style: Style, S: Show<A>, p: Terms<A>): string => {
  if (p.length === 0) return '0'
  const texts = p.map(({ coefficient }) => S.show(coefficient))
  const taken = wordsOf(texts)
  const written = texts.map((text, k) => {
    const isNumber = NUMBER.test(text)
    const isNegative = isNumber && text.startsWith('-')
    const size = isNegative ? text.slice(1) : text
    const powers = p[k].powers.map((power) => style.power(power, taken))
    const coefficient = isNumber ? style.number(size) : style.compound(text)
    const sign = k === 0 ? (isNegative ? style.minus : '') : ` ${isNegative ? style.minus : '+'} `
    return sign + style.product(size === '1' && powers.length > 0 ? undefined : coefficient, powers)
  })
  return written.join('')
}

/** Writes a fraction in normal form, and leaves out a denominator of one. */
export const printFraction = <A>(style: Style, S: Show<A>, [top, bottom]: Fraction<A>): string => {
  if (isConstant(bottom)) return print(style, S, top)
  const [above, below] = [print(style, S, top), print(style, S, bottom)]
  const isPower =
    bottom.length === 1 && bottom[0].powers.length === 1 && S.show(bottom[0].coefficient) === '1'
  return style.quotient([above, top.length === 1 && !above.includes('/')], [below, isPower])
}
