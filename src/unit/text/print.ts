import { equals } from '../model/identity'
import { one } from '../model/product'
import type { Factor, Unit } from '../model/unit'
import { printCoefficient, printSteps } from './steps'
import { isAscii, superscripts } from './tokens'
import type { Vocabulary } from './vocabulary'

// An atom takes an exponent or an annotation with no brackets, and a power takes a coefficient with none.
interface Piece {
  readonly text: string
  readonly shape: 'atom' | 'power' | 'compound'
}

const atom = (text: string): Piece => ({ text, shape: 'atom' })
const tight = ({ text, shape }: Piece): string => (shape === 'atom' ? text : `(${text})`)

/** Writes a unit under names that the vocabulary reads back. A unit with no such name keeps its symbol. */
export const write = ({ find, labelsOf, namesOf }: Vocabulary, ascii: boolean, whole: Unit): string => {
  const serving = (names: ReadonlyArray<string>, unit: Unit): string | undefined =>
    names.find((name) => {
      const found = ascii && !isAscii(name) ? undefined : find(name)
      return found !== undefined && equals(found, unit)
    })

  const escape = (annotation: string): string =>
    annotation
      .replace(/[{}\\]/g, '\\$&')
      .replace(ascii ? /[^ -~]/g : /\p{Cc}/gu, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`)

  const raised = ({ unit, exponent }: Factor): string => {
    // Inside a compound unit, °C already means a difference.
    const base = tight(piece(unit.definition._tag === 'Difference' ? unit.definition.unit : unit))
    if (exponent === 1) return base
    return (
      base +
      (ascii
        ? `^${exponent}`
        : String(exponent).replace(/./g, (c) => (c === '-' ? '⁻' : superscripts[Number(c)])))
    )
  }

  const compound = (factors: ReadonlyArray<Factor>): Piece => {
    const join = (list: ReadonlyArray<Factor>): string => list.map(raised).join(ascii ? '*' : '·')
    const above = factors.filter(({ exponent }) => exponent > 0)
    const below = factors
      .filter(({ exponent }) => exponent < 0)
      .map(({ unit, exponent }) => ({ unit, exponent: -exponent }))
    if (factors.length === 0) return { text: '1', shape: 'compound' }
    if (above.length === 0 || below.length === 0)
      return { text: join(factors), shape: factors.length === 1 ? 'power' : 'compound' }
    return {
      text: `${join(above)}/${below.length === 1 ? join(below) : `(${join(below)})`}`,
      shape: 'compound',
    }
  }

  const piece = (unit: Unit): Piece => {
    const label = serving(labelsOf(unit), unit)
    if (label !== undefined) return atom(label)
    const { definition: d } = unit
    switch (d._tag) {
      case 'Base':
      case 'Alternate':
        return atom(serving([d.symbol, ...namesOf(unit)], unit) ?? d.symbol)
      case 'Prefixed': {
        const inner = piece(d.unit).text
        const symbol = ascii ? d.prefix.symbol.replace('µ', 'u') : d.prefix.symbol
        // Where the symbols would read as another unit, as f and t do, the prefix is spelled out.
        const spellings = [
          symbol + inner,
          ...namesOf(d.unit)
            .filter((name) => !name.includes(' '))
            .map((name) => d.prefix.name + name),
        ]
        const unknown = 'symbol' in d.unit.definition && find(inner) === undefined
        return atom(unknown ? symbol + inner : (serving(spellings, unit) ?? `${d.prefix.name}(${inner})`))
      }
      case 'Difference': {
        const inner = piece(d.unit).text
        const short = inner.includes(' ') ? undefined : serving([`Δ${inner}`, `delta_${inner}`], unit)
        return atom(short ?? `${ascii ? 'delta' : 'Δ'}(${inner})`)
      }
      case 'Annotated':
        return atom(`${equals(d.unit, one) ? '' : tight(piece(d.unit))}{${escape(d.annotation)}}`)
      case 'Product':
        return compound(d.factors)
      case 'Transformed': {
        const inner = piece(d.unit)
        const number = printCoefficient(d.converter)
        if (number === undefined) return atom(`transform(${inner.text}, ${printSteps(d.converter)})`)
        const rest = inner.shape === 'compound' || inner.text.startsWith('{') ? `(${inner.text})` : inner.text
        return { text: equals(d.unit, one) ? number : `${number} ${rest}`, shape: 'compound' }
      }
    }
  }

  return piece(whole).text
}
