// The ways to break a constraint, and their words.
import * as E from '#fp/Either'
import { quote, type Tagged } from '../../algebra/errors'
import type { Unit } from '../../unit/model/unit'
import type { Quantity } from '../core/quantity'
import { type InvalidConstraint, invalidConstraint } from '../errors'
import type { QuantityRange } from '../range/model'

const ASKED = {
  UnitNotEqual: 'The unit must be ${expectedUnit}, but is ${providedQuantityUnit}.',
  UnitNotCompatible: 'The unit must convert to ${expectedUnit}, but is ${providedQuantityUnit}.',
  BelowMinimum: 'at least ${expectedMinQuantity}',
  NotAboveMinimum: 'more than ${expectedMinQuantity}',
  AboveMaximum: 'at most ${expectedMaxQuantity}',
  NotBelowMaximum: 'less than ${expectedMaxQuantity}',
  OutsideClosedRange: 'at least ${expectedMinQuantity} and at most ${expectedMaxQuantity}',
  OutsideRightOpenRange: 'at least ${expectedMinQuantity} and less than ${expectedMaxQuantity}',
  OutsideLeftOpenRange: 'more than ${expectedMinQuantity} and at most ${expectedMaxQuantity}',
  OutsideOpenRange: 'more than ${expectedMinQuantity} and less than ${expectedMaxQuantity}',
}

/** The tag of any violation. */
export type Tag = keyof typeof ASKED

/** The tag of a violation by the unit. */
export type UnitTag = 'UnitNotEqual' | 'UnitNotCompatible'

/** The tag of a violation by the value. */
export type BoundTag = Exclude<Tag, UnitTag>

/** How a quantity breaks a constraint. `expected` is the unit or the range that was asked for. */
export type Violation<A> = {
  readonly [T in Tag]: Tagged<T> & {
    readonly provided: Quantity<A>
    readonly expected: T extends UnitTag ? Unit : QuantityRange<A>
  }
}[Tag]

/** A template for every violation, or templates by tag. `${providedQuantity}` is a placeholder. */
export type Messages = string | { readonly [T in Tag]?: string }

/** The texts of placeholders, by name. */
export type Facts = Readonly<Record<string, string>>

const PLACEHOLDER = /\$\{([^{}]*)\}/g

const templateOf = (messages: Messages | undefined, tag: Tag): string =>
  (typeof messages === 'string' ? messages : messages?.[tag]) ??
  (tag.startsWith('Unit') ? ASKED[tag] : `The quantity must be ${ASKED[tag]}, but is \${providedQuantity}.`)

/** Checks the templates of the violations that a constraint can give, and returns what fills them in. */
export const wording = (
  messages: Messages | undefined,
  tags: ReadonlyArray<Tag>,
  asked: Facts,
): E.Either<InvalidConstraint, (tag: Tag, quantity: string, unit: string) => string> => {
  const refuse = (name: string, known: ReadonlyArray<string>): E.Either<InvalidConstraint, never> =>
    E.left(invalidConstraint('message', `${quote(name)} is none of ${known.join(', ')}.`))
  const strayTag = Object.keys(typeof messages === 'object' ? messages : {}).find(
    (tag) => !Object.hasOwn(ASKED, tag),
  )
  if (strayTag !== undefined) return refuse(strayTag, Object.keys(ASKED))
  const names = [...Object.keys(asked), 'providedQuantity', 'providedQuantityUnit']
  const strayName = tags
    .flatMap((tag) => [...templateOf(messages, tag).matchAll(PLACEHOLDER)].map(([, name]) => name))
    .find((name) => !names.includes(name))
  if (strayName !== undefined) return refuse(strayName, names)
  return E.right((tag, providedQuantity, providedQuantityUnit) => {
    const facts: Facts = { ...asked, providedQuantity, providedQuantityUnit }
    return templateOf(messages, tag).replace(PLACEHOLDER, (_, name: string) => facts[name])
  })
}

/** The violation of a range that has at least one end. */
export const boundTag = ({ lower, upper }: QuantityRange<unknown>): BoundTag => {
  if (upper === undefined) return lower?.inclusive ? 'BelowMinimum' : 'NotAboveMinimum'
  if (lower === undefined) return upper.inclusive ? 'AboveMaximum' : 'NotBelowMaximum'
  if (lower.inclusive) return upper.inclusive ? 'OutsideClosedRange' : 'OutsideRightOpenRange'
  return upper.inclusive ? 'OutsideLeftOpenRange' : 'OutsideOpenRange'
}
