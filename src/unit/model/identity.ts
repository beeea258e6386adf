import { showDimension } from './algebra'
import { converterKey } from './steps'
import { perUnit, type Unit } from './unit'

const describe = ({ definition: d, dimension }: Unit): string => {
  switch (d._tag) {
    case 'Base':
      return `${JSON.stringify(d.symbol)}:${JSON.stringify(dimension)}`
    case 'Alternate':
      return `${JSON.stringify(d.symbol)}:${showDimension(dimension)}=(${keyOf(d.unit)})`
    case 'Prefixed':
      return `${d.prefix.base}^${d.prefix.exponent}(${keyOf(d.unit)})`
    case 'Product':
      return d.factors
        .map(({ unit, exponent }) => `(${keyOf(unit)})^${exponent}`)
        .sort()
        .join('')
    case 'Transformed':
      return `[${converterKey(d.converter)}](${keyOf(d.unit)})`
    case 'Annotated':
      return `{${JSON.stringify(d.annotation)}}(${keyOf(d.unit)})`
    case 'Difference':
      return `Δ(${keyOf(d.unit)})`
  }
}

/** A text that two units share just when they are built alike, up to the order of factors. */
export const keyOf: (unit: Unit) => string = /* @__PURE__ */ perUnit(describe)

/** Whether two units are built alike. */
export const equals = (a: Unit, b: Unit): boolean => a === b || keyOf(a) === keyOf(b)
