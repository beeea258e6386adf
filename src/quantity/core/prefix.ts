import * as E from '#fp/Either'
import type { Field } from '../../algebra/Field'
import type { PivotSize } from '../../algebra/PivotSize'
import type { Dimension } from '../../unit/model/algebra'
import { factors, product } from '../../unit/model/product'
import { prefix } from '../../unit/model/scaling'
import { isLevel, isPoint, perUnit, type Prefixes, type Unit } from '../../unit/model/unit'
import * as Prefix from '../../unit/Prefix'
import { gram, kilogram } from '../../unit/Units'
import { equals } from '../../unit/model/identity'
import { convert } from './convert'
import type { Quantity } from './quantity'

const stemOf = (unit: Unit): Unit =>
  equals(unit, kilogram) ? gram : unit.definition._tag === 'Prefixed' ? unit.definition.unit : unit

const prefixesOf = ({ definition }: Unit): Prefixes =>
  'prefixes' in definition ? definition.prefixes : 'none'

/** The unit under each prefix that its first factor takes, largest first. */
const ladder = (unit: Unit, binary: boolean): ReadonlyArray<Unit> => {
  const at = factors(unit).findIndex(({ exponent }) => exponent > 0)
  if (at < 0 || isPoint(unit) || isLevel(unit)) return []
  const stem = stemOf(factors(unit)[at].unit)
  if (prefixesOf(stem) === 'none') return []
  const thousands = Prefix.metric.filter(({ exponent }) => exponent % 3 === 0)
  // Bits and bytes are not cut into thousandths.
  const countable = prefixesOf(stem) === 'all'
  const larger = countable && binary ? Prefix.binary : thousands.filter(({ exponent }) => exponent > 0)
  const smaller = countable ? [] : thousands.filter(({ exponent }) => exponent < 0)
  const under = (p: Prefix.Prefix): Unit => prefix(p)(stem)
  return [...larger.map(under), stem, ...smaller.map(under)].map((rung) =>
    product(factors(unit).map((factor, i) => (i === at ? { ...factor, unit: rung } : factor))),
  )
}

const metricLadder = /* @__PURE__ */ perUnit((unit) => ladder(unit, false))
const binaryLadder = /* @__PURE__ */ perUnit((unit) => ladder(unit, true))

/**
 * Converts to the largest prefix, in steps of 1000, that leaves a number of 1 or more in size. In a compound unit, the
 * first factor above the line takes it. With `binary`, bits and bytes go in steps of 1024. Zero, points, levels and
 * units without prefixes stay as they are.
 *
 * @example
 * assert.strictEqual(Quantity.bestPrefix(Float64.Field)(Quantity.make(0.0047, Units.metre)).value, 4.7)
 */
export const bestPrefix =
  <A>(F: Field<A> & PivotSize<A>, { binary = false }: { readonly binary?: boolean } = {}) =>
  <D extends Dimension>(q: Quantity<A, D>): Quantity<A, D> => {
    if (!Number.isFinite(F.log2Abs(q.value))) return q
    let best = q
    for (const unit of (binary ? binaryLadder : metricLadder)(q.unit)) {
      const converted = convert(F, unit as Unit<D>, q)
      if (E.isLeft(converted)) continue
      best = converted.right
      if (F.log2Abs(best.value) >= 0) break
    }
    return best
  }
