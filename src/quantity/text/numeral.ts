// One number as people write it: `1 000,5`, `1.2×10³`, `1 1/4`, `2¾`.
import * as E from '#fp/Either'
import { type ParseError, parseError } from '../../algebra/errors'
import { type DecimalMark, isGrouped } from '../../number/grouping'
import { type AmbiguousQuantity, ambiguousQuantity } from '../errors'

export type { DecimalMark }

/** A number as `Rational.parse` reads it: a decimal such as `-1.2e3`, or a fraction such as `5/4`. */
export type Numeral = string

/** What was read from the start of a text, and the text after it. */
export interface Scanned<A> {
  readonly found: A
  readonly rest: string
}

/** The result of reading numbers. */
export type Scan<A> = E.Either<ParseError | AmbiguousQuantity, Scanned<A>>

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹'
const VULGAR = /^([+-]?)(\d*)\s?([¼-¾⅐-⅞])/
const FRACTION = /^([+-]?)(?:(\d+)\s+)?(\d+)\s?[/⁄]\s?(\d+)(?![.,]?\d)/
// A space belongs to the number only before a group of three digits, or the last group of the decimals.
const DIGITS =
  /^([+-]?)((?:\d+|(?=[.,]\d))(?:[.,'’_]\d+(?:(?<=[.,]\d{3})(?:\s\d{3}(?!\d))*\s\d{1,2}(?![\d/]))?|\s\d{3}(?!\d))*)(?:\.(?=\s|$|[eE][+-]?\d))?/
const POWER = /^(?:[eE]([+-]?\d+)|\s*[×x*·⋅]\s*10(?:(?:\^|\*\*)([+-]?\d+)|([⁺⁻]?[⁰¹²³⁴-⁹]+)))/

const fromSuperscript = (text: string): string =>
  text.replace(/./g, (c) => (c === '⁻' ? '-' : c === '⁺' ? '' : String(SUPERSCRIPTS.indexOf(c))))

/** Reads a power of ten such as `e-3` or `×10⁻³`, as `e-3`. It finds the empty text where there is none. */
export const scanPower = (text: string): Scanned<string> => {
  const match = POWER.exec(text)
  return match === null
    ? { found: '', rest: text }
    : { found: `e${match[1] ?? match[2] ?? fromSuperscript(match[3])}`, rest: text.slice(match[0].length) }
}

const respell = (digits: string, mark: DecimalMark): string | undefined => {
  const [whole, decimals, extra] = digits.split(mark)
  if (extra !== undefined || !(/^\d*$/.test(whole) || isGrouped(whole))) return undefined
  if (decimals !== undefined && !/^(?:\d{3}[\s_])*\d+$/.test(decimals)) return undefined
  return whole.replace(/\D/g, '') + (decimals === undefined ? '' : `.${decimals.replace(/\D/g, '')}`)
}

const plainDigits = (
  digits: string,
  mark?: DecimalMark,
): E.Either<ParseError | AmbiguousQuantity, string> => {
  const point = mark === ',' ? undefined : respell(digits, '.')
  const comma =
    mark === '.' || !(mark === ',' || point === undefined || digits.includes(','))
      ? undefined
      : respell(digits, ',')
  if (point !== undefined && comma !== undefined)
    return E.left(ambiguousQuantity(digits, [point, comma], "Set decimal: '.' or decimal: ','."))
  const plain = point ?? comma
  const style = mark === undefined ? '' : ` with the decimal mark "${mark}" and`
  return plain === undefined
    ? E.left(parseError(digits, `a number${style} with digits in groups of three`))
    : E.right(plain)
}

const mixed = (sign: string, whole: string, top: string, bottom: string): Numeral =>
  `${sign}${BigInt(whole) * BigInt(bottom) + BigInt(top)}/${bottom}`

/** Reads the number at the start of tidy text. */
export const scanNumeral = (text: string, mark?: DecimalMark): Scan<Numeral> => {
  const vulgar = VULGAR.exec(text)
  if (vulgar !== null) {
    const [top, bottom] = vulgar[3].normalize('NFKD').split('⁄')
    return E.right({ found: mixed(vulgar[1], vulgar[2], top, bottom), rest: text.slice(vulgar[0].length) })
  }
  const fraction = FRACTION.exec(text)
  if (fraction !== null) {
    const [all, sign, whole, top, bottom] = fraction
    // `1 000/3` and `1 500/3` are no mixed numbers.
    return whole !== undefined && (top[0] === '0' || BigInt(top) >= BigInt(bottom))
      ? E.left(parseError(all, 'a whole number and a fraction below one'))
      : E.right({ found: mixed(sign, whole ?? '', top, bottom), rest: text.slice(all.length) })
  }
  const [, tenSign, ten] = /^([+-]?)(10[\^⁺⁻⁰¹²³⁴-⁹].*)/s.exec(text) ?? []
  if (ten !== undefined) {
    const { found, rest } = scanPower(`×${ten}`)
    if (found !== '') return E.right({ found: `${tenSign}1${found}`, rest })
  }
  const match = DIGITS.exec(text)
  if (match === null) return E.left(parseError(text, 'a number'))
  const [all, sign, digits] = match
  // In 5'3" the apostrophe is a unit; in 1'000 it is not.
  const cut = digits.search(/['’](?!\d{3}(?!\d))/)
  const power =
    cut < 0 ? scanPower(text.slice(all.length)) : { found: '', rest: text.slice(sign.length + cut) }
  return E.map((plain: string) => ({ found: sign + plain + power.found, rest: power.rest }))(
    plainDigits(cut < 0 ? digits : digits.slice(0, cut), mark),
  )
}
