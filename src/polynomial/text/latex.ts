import type { Style } from './print'

const ESCAPES: Readonly<Record<string, string>> = {
  '\\': '\\textbackslash{}',
  '^': '\\textasciicircum{}',
  '~': '\\textasciitilde{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
}

// A blank line would end the formula, so control characters become spaces.
const asText = (text: string): string =>
  `\\text{${text.replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, ' ').replace(/[\\^~<>|{}$&#%_]/g, (c) => ESCAPES[c] ?? `\\${c}`)}}`

const nameOf = (name: string): string =>
  /^[A-Za-z]\d*$/.test(name) ? name.replace(/\d+/, '_{$&}') : asText(name)

const numbers = (text: string): string =>
  text.replace(/(?<!\d)(\d+)\/(\d+)/g, '\\frac{$1}{$2}').replace(/(\d)e\+?(-?\d+)/gi, '$1 \\cdot 10^{$2}')

const compound = (text: string): string =>
  /^[-+\d.,/ ()[\]±eijkε]*$/.test(text)
    ? numbers(text).replaceAll('±', '\\pm').replaceAll('ε', '\\varepsilon ')
    : asText(text)

/** For math mode, with `\text` from amsmath. */
export const latex: Style = {
  minus: '-',
  number: numbers,
  compound: (text) => `\\left(${compound(text)}\\right)`,
  power: ([name, k], taken) => (taken.has(name) ? asText(name) : nameOf(name)) + (k === 1 ? '' : `^{${k}}`),
  product: (coefficient, powers) =>
    (coefficient === undefined ? powers : [coefficient, ...powers]).join(
      powers.some((power) => power.startsWith('\\')) ? ' \\, ' : ' ',
    ),
  quotient: ([top], [bottom]) => `\\frac{${top}}{${bottom}}`,
}
