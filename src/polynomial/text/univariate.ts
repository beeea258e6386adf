import * as E from '#fp/Either'
import type { Show } from '#fp/Show'
import { quote } from '../../algebra/errors'
import type { Ring } from '../../algebra/Ring'
import { toDense, toTerms } from '../multivariate/conversion'
import type { Terms } from '../multivariate/model'
import type { Polynomial } from '../univariate/model'
import type { PolynomialTextError, PolynomialTextOptions } from './grammar'
import { latex } from './latex'
import { parseTerms } from './parse'
import { plain, pretty, print, type Style } from './print'

/**
 * Reads and expands text in one variable, such as `3/4 x² − 2x` or `(t + 1)^3`. The variable is the first
 * name in the text, unless `options.variable` gives it. Syntax and limits are those of `MultiPolynomial.parse`.
 *
 * @example
 * const p = Polynomial.parse(Integer.EuclideanRing)('(t + 1)^3')
 * assert.deepStrictEqual(pipe(p, E.map(Polynomial.coefficients)), E.right([1n, 3n, 3n, 1n]))
 */
export const parse =
  <A>(R: Ring<A>, options: PolynomialTextOptions<A> & { readonly variable?: string } = {}) =>
  (text: string): E.Either<PolynomialTextError, Polynomial<A>> => {
    let only = options.variable
    const checkVariable = (name: string): true | string =>
      name === (only ??= name) || `the variable ${quote(only)}`
    const terms = parseTerms(R, { coefficient: options.coefficient, checkVariable }, text)
    return E.map((p: Terms<A>) => toDense(R, p))(terms)
  }

// Zero as the number types print it: 0, -0, 0 + 0i, [0, 0], 0 ± 0.
const ZERO = /^[-+ ,±()[\]ijkε]*0[-+ ,±()[\]ijkε0]*$/

const write = <A>(style: Style, S: Show<A>, variable: string, p: Polynomial<A>): string =>
  print(
    style,
    S,
    toTerms(p, variable, (a) => ZERO.test(S.show(a))),
  )

/** Prints `3/4*x^2 - 2*x`, which `parse` reads back. */
export const getShow = <A>(S: Show<A>, variable = 'x'): Show<Polynomial<A>> => ({
  show: (p) => write(plain, S, variable, p),
})

/**
 * Prints for people, and `parse` reads it back too.
 *
 * @example
 * const text = pipe(Polynomial.parse(Rational.Field)('0.75*x^2 - 2*x'), E.map(Polynomial.format(Rational.Show)))
 * assert.deepStrictEqual(text, E.right('3/4 x² − 2x'))
 */
export const format =
  <A>(S: Show<A>, variable = 'x') =>
  (p: Polynomial<A>): string =>
    write(pretty, S, variable, p)

/** LaTeX for math mode, such as `\frac{3}{4} x^{2} - 2 x`. The name of the variable stays text. */
export const toLatex =
  <A>(S: Show<A>, variable = 'x') =>
  (p: Polynomial<A>): string =>
    write(latex, S, variable, p)
