/**
 * Rules for quantities: a minimum, a maximum, a range or a unit. They compare exactly, across units, and work alone
 * or in `Codec.quantity`.
 *
 * @module
 */
import * as E from '#fp/Either'
import type { Unit } from '../unit/model/unit'
import { unicode } from '../unit/text/format'
import { parse as parseUnit } from '../unit/text/parse'
import { bounded, build, type Built, type Constraint, type Options } from './constraint/build'
import type { Quantity } from './core/quantity'
import type { Real } from './core/types'
import { invalidConstraint } from './errors'

export type { Constraint, Options } from './constraint/build'
export type { Messages, Violation } from './constraint/violation'

/** The options of `min` and `max`. */
export interface BoundOptions extends Options {
  /** Whether the bound itself is allowed, as it is by default. */
  readonly inclusive?: boolean
}

/** The options of `range`. By default, both bounds are allowed. */
export interface RangeOptions extends Options {
  readonly minInclusive?: boolean
  readonly maxInclusive?: boolean
}

/**
 * A lower bound.
 *
 * @example
 * const notTooCold = Constraint.min(Float64.Field)('-150oC', { expected: Units.celsius })
 * const result = E.flatMap(notTooCold, (check) => check(Quantity.make(100, Units.kelvin)))
 * assert.strictEqual(result.left.message, 'The quantity must be at least -150 °C, but is 100 K.')
 */
export const min =
  <A>(F: Real<A>) =>
  (bound: string | Quantity<A>, options: BoundOptions = {}): Built<A> =>
    bounded(F, options, { lower: [bound, options.inclusive ?? true] })

/**
 * An upper bound.
 *
 * @example
 * const light = Constraint.max(Float64.Field)('100 kg')
 * assert.ok(E.isRight(E.flatMap(light, (check) => check(Quantity.make(100_000, Units.gram)))))
 */
export const max =
  <A>(F: Real<A>) =>
  (bound: string | Quantity<A>, options: BoundOptions = {}): Built<A> =>
    bounded(F, options, { upper: [bound, options.inclusive ?? true] })

/**
 * Both bounds. They must convert into each other, and leave something between them.
 *
 * @example
 * assert.ok(E.isRight(Constraint.range(Float64.Field)('10 kg', '100 kg', { maxInclusive: false })))
 * assert.ok(E.isLeft(Constraint.range(Float64.Field)('10 kg', '100 m')))
 */
export const range =
  <A>(F: Real<A>) =>
  (lower: string | Quantity<A>, upper: string | Quantity<A>, options: RangeOptions = {}): Built<A> =>
    bounded(F, options, {
      lower: [lower, options.minInclusive ?? true],
      upper: [upper, options.maxInclusive ?? true],
    })

/** Any value in a unit that converts to this one or, with `equalUnit`, in just this one. */
export const unit =
  <A>(F: Real<A>) =>
  (required: string | Unit, options: Options = {}): Built<A> => {
    const found =
      typeof required === 'string'
        ? parseUnit(options.units ?? unicode, options.expected)(required)
        : E.right(required)
    return E.isLeft(found) ? E.left(invalidConstraint('unit', found.left)) : build(F, options, [found.right])
  }

/** All of several constraints. It gives the first violation. */
export const all =
  <A>(constraints: ReadonlyArray<Constraint<A>>): Constraint<A> =>
  (q) =>
    E.map(() => q)(E.traverseArray((check: Constraint<A>) => check(q))(constraints))
