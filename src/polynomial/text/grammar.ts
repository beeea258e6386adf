// sum      = product (('+' | '-') product)*
// product  = signed (('*' | '/') signed | power)*
// signed   = ('+' | '-')* power
// power    = atom ('^' integer | superscript)?
// atom     = number | name | '"' text '"' | '(' sum ')'
import * as E from '#fp/Either'
import {
  type DivisionByZero,
  type LimitExceeded,
  type NotRepresentable,
  type ParseError,
  parseError,
} from '../../algebra/errors'
import type { Ring } from '../../algebra/Ring'
import { isConstant } from '../multivariate/model'
import type { Fraction } from '../rational/model'
import { type Budget, LIMITS, refuse, within } from './budget'
import { finite, imaginaryUnit, literal } from './coefficients'
import { expansionOver } from './expansion'
import { isNonFinite, NAME, SUPERSCRIPTS } from './names'

/** What reading a polynomial or a rational function can give instead. */
export type PolynomialTextError = ParseError | LimitExceeded | DivisionByZero | NotRepresentable

/** How to read text. */
export interface PolynomialTextOptions<A> {
  /**
   * Reads coefficients that have a syntax of their own, such as intervals or quaternions. It is offered
   * what stands in each pair of parentheses; what it refuses is read as an expression.
   */
  readonly coefficient?: ((text: string) => E.Either<unknown, A>) | undefined
}

/** What a type allows beyond polynomials in any variables. */
export interface Dialect<A> extends PolynomialTextOptions<A> {
  readonly fractions?: boolean
  /** Whether a text may use this name, or else what was expected in its place. */
  readonly checkVariable?: (name: string) => true | string
}

const TOKENS = /* @__PURE__ */ (() => ({
  space: /\s*/y,
  sign: /[-+−]/y,
  times: /[*·⋅×]/y,
  over: /[/⁄÷]/y,
  caret: /\^|\*\*/y,
  exponent: /[-+−]?\d+(?![.\d])|\(\s*[-+−]?\d+\s*\)|\{\s*[-+−]?\d+\s*\}/y,
  superscript: new RegExp(`⁻?[${SUPERSCRIPTS}]+`, 'y'),
  number: /(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+−]?\d+)?/y,
  name: new RegExp(NAME, 'uy'),
  quoted: /"[^"\\]*(?:\\.[^"\\]*)*"/y,
  open: /\(/y,
  close: /\)/y,
  factor: /[\p{L}_"(]/uy,
}))()

const closingAfter = (text: string, start: number): number => {
  for (let at = start, depth = 1; at < text.length; at++) {
    if ('(['.includes(text[at])) depth++
    else if (')]'.includes(text[at]) && --depth === 0) return text[at] === ')' ? at : -1
  }
  return -1
}

/** Reads and expands a whole text, or refuses it. */
export const read = <A>(R: Ring<A>, dialect: Dialect<A>, budget: Budget, text: string): Fraction<A> => {
  within('The length of the text', text.length, LIMITS.characters)
  const X = expansionOver(R, budget)
  const unit = imaginaryUnit(R)
  const variables = new Set<string>()
  let at = 0

  const peek = (token: RegExp): string | undefined => {
    TOKENS.space.lastIndex = at
    TOKENS.space.test(text)
    token.lastIndex = at = TOKENS.space.lastIndex
    return token.exec(text)?.[0]
  }
  const take = (token: RegExp): string | undefined => {
    const found = peek(token)
    if (found !== undefined) at += found.length
    return found
  }
  const expected = (what: string, where = at): never =>
    refuse({
      ...parseError(text.slice(where), `${what} at character ${where + 1}`),
      text,
      expected: what,
    } as ParseError)

  const variable = (name: string, start: number): Fraction<A> => {
    const verdict = dialect.checkVariable?.(name) ?? true
    if (verdict !== true) return expected(verdict, start)
    within('The number of variables', variables.add(name).size, LIMITS.variables)
    return X.term(R.one, [[name, 1]])
  }

  const group = (depth: number): Fraction<A> => {
    within('The depth of parentheses', depth, LIMITS.depth)
    const end = dialect.coefficient === undefined ? -1 : closingAfter(text, at)
    const own = end < 0 ? undefined : dialect.coefficient?.(text.slice(at, end))
    if (own !== undefined && E.isRight(own)) {
      at = end + 1
      return X.term(own.right)
    }
    const inner = sum(depth)
    return take(TOKENS.close) === undefined ? expected('an operator or ")"') : inner
  }

  const atom = (depth: number): Fraction<A> => {
    if (take(TOKENS.open) !== undefined) return group(depth + 1)
    const start = at
    const number = take(TOKENS.number)
    if (number !== undefined) {
      // Else 1_000 would be one times a variable named _000.
      if (/^_\d/.test(text.slice(at, at + 2))) return expected('a number without separators', start)
      return X.term(finite(R, literal(R, number)))
    }
    const quoted = take(TOKENS.quoted)
    if (quoted !== undefined) {
      const name = E.tryCatch(() => JSON.parse(quoted) as string, String)
      return E.isRight(name)
        ? variable(name.right, start)
        : expected('a name with the escapes of JSON', start)
    }
    const name = take(TOKENS.name) ?? expected('a number, a variable or "("')
    if (isNonFinite(name)) return expected('a finite number', start)
    if (/^\p{L}{2}/u.test(name) && peek(TOKENS.open) !== undefined)
      return expected('no function call (a product needs "*" here)', start)
    return name === 'i' && unit !== undefined ? X.term(unit) : variable(name, start)
  }

  const exponent = (): number | undefined => {
    const written =
      take(TOKENS.caret) === undefined
        ? take(TOKENS.superscript)?.replace(/[^⁻]/g, (digit) => `${SUPERSCRIPTS.indexOf(digit)}`)
        : (take(TOKENS.exponent) ?? expected('a whole exponent'))
    if (written === undefined) return undefined
    const size = Number(written.replace(/\D/g, ''))
    within('The exponent', size, LIMITS.degree)
    if (peek(TOKENS.caret) ?? peek(TOKENS.superscript)) return expected('parentheses around the first power')
    if (/^[eE][-+−]?\d/.test(text.slice(at, at + 3))) return expected('an exponent in plain digits')
    return /[-−⁻]/.test(written) ? -size : size
  }

  const divide = (f: Fraction<A>, g: Fraction<A>, start: number): Fraction<A> =>
    dialect.fractions || isConstant(g[0]) ? X.div(f, g) : expected('a divisor without variables', start)

  const power = (depth: number): Fraction<A> => {
    const start = at
    const [base, k] = [atom(depth), exponent()]
    if (k === undefined) return base
    return k >= 0 ? X.pow(base, k) : divide(X.term(R.one), X.pow(base, -k), start)
  }

  const signed = (depth: number): Fraction<A> => {
    let isNegative = false
    for (let sign; (sign = take(TOKENS.sign)) !== undefined;) if (sign !== '+') isNegative = !isNegative
    return isNegative ? X.neg(power(depth)) : power(depth)
  }

  const product = (depth: number): Fraction<A> => {
    let value = signed(depth)
    for (;;) {
      if (take(TOKENS.times) !== undefined) value = X.mul(value, signed(depth))
      else if (take(TOKENS.over) !== undefined) {
        const start = at
        const divisor = signed(depth)
        // 3/4 x is three quarters of x, but readers disagree on x/2y and 1/x y.
        if (peek(TOKENS.factor) !== undefined && ![...value, ...divisor].every(isConstant))
          return expected('"*" or parentheses, to show where the divisor ends')
        value = divide(value, divisor, start)
      } else if (peek(TOKENS.factor) !== undefined) value = X.mul(value, power(depth))
      else return value
    }
  }

  const sum = (depth: number): Fraction<A> => {
    const parts = [product(depth)]
    while (peek(TOKENS.sign) !== undefined) parts.push(product(depth))
    return parts.length === 1 ? parts[0] : X.sum(parts)
  }

  const result = sum(0)
  if (at < text.length) return expected('an operator')
  if (dialect.coefficient === undefined) for (const { coefficient } of result[0]) finite(R, coefficient)
  return result
}
