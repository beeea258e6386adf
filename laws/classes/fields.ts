import * as O from '#fp/Option'
import type { Arbitrary } from 'fast-check'
import type { DivisionRing } from '../../src/algebra/DivisionRing'
import type { Field, OrderedField } from '../../src/algebra/Field'
import type { Term } from '../arithmetic/arithmetic'
import { divisionOf, equations, ringTerms, statements } from '../arithmetic/terms'
import { dividesPartly } from '../guards'
import { law, type RuleSet } from '../ruleSet'
import { assertUnchanged } from '../unchanged'
import { partialInverse } from './abilities'
import { euclideanRing } from './euclidean'
import { ord } from './relations'
import { commutativeRing, ring } from './rings'
import { partialDivision } from './traits'

/** The laws of `DivisionRing`, with those of `Ring` and `PartialInverse`. Under a trait, they speak of units only. */
export const divisionRing = <A>(R: DivisionRing<A>, arbitrary: Arbitrary<A>): RuleSet => {
  if (dividesPartly(R)) return partialDivision(R, arbitrary)
  const K = ringTerms(R)
  const { one, mul, nonZero } = K
  const [equation, statement] = [equations(K, arbitrary), statements(K, arbitrary)]
  const div = divisionOf(K, R)
  const inverse = (a: Term<A>): Term<A> => K.quotient(R.inverse(nonZero(a).value), one(), a)
  return {
    name: 'DivisionRing',
    subject: [R, arbitrary],
    parents: [ring(R, arbitrary), partialInverse(R, arbitrary)],
    laws: [
      statement('div and inverse leave their operands unchanged', (a, b) => {
        const [x, y] = [a.value, nonZero(b).value]
        assertUnchanged([x, y, R.one], { div: () => R.div(x, y), inverse: () => R.inverse(y) })
      }),
      law('zero has no inverse', [], () => !R.equals(R.one, R.zero) && O.isNone(R.tryInverse(R.zero))),
      equation('inverse cancels', (a) => [mul(a, inverse(a)), mul(inverse(a), a), one()]),
      equation('div multiplies by the inverse on the right', (a, b) => [div(a, b), mul(a, inverse(b))]),
      statement('tryInverse finds every inverse', (a) => {
        const [expected, found] = [inverse(a), R.tryInverse(a.value)]
        return O.isSome(found) && K.agree(K.quotient(found.value, one(), a), expected)
      }),
    ],
  }
}

/**
 * The laws of `Field`, with those of `DivisionRing` and `EuclideanRing`. A dictionary that rounds is
 * checked against a running error bound. One with a trait, such as intervals or dual numbers, is no field:
 * it is held to the laws that its trait leaves, and to those that the trait adds.
 *
 * @example
 * assert.ok(Laws.check(Laws.field(Float64.Field, fc.double()), { seed: 7, runs: 20 }).passed)
 */
export const field = <A>(F: Field<A>, arbitrary: Arbitrary<A>): RuleSet => {
  if (dividesPartly(F))
    return {
      name: 'Field',
      subject: [F, arbitrary],
      parents: [commutativeRing(F, arbitrary), divisionRing(F, arbitrary)],
      laws: [],
    }
  const K = ringTerms(F)
  return {
    name: 'Field',
    subject: [F, arbitrary],
    parents: [divisionRing(F, arbitrary), euclideanRing(F, arbitrary)],
    laws: [
      statements(K, arbitrary)('every remainder is zero', (a, b) =>
        F.equals(F.mod(a.value, K.nonZero(b).value), F.zero),
      ),
    ],
  }
}

/** The laws of `OrderedField`, with those of `Field` and `Ord`. Rounding must keep the order too. */
export const orderedField = <A>(F: OrderedField<A>, arbitrary: Arbitrary<A>): RuleSet => {
  const K = ringTerms(F)
  const statement = statements(K, arbitrary)
  const atMost = (a: Term<A>, b: Term<A>): boolean => F.compare(a.value, b.value) <= 0
  const abs = (a: Term<A>): Term<A> => (atMost(K.zero(), a) ? a : K.neg(a))
  return {
    name: 'OrderedField',
    subject: [F, arbitrary],
    parents: [field(F, arbitrary), ord(F, arbitrary)],
    laws: [
      statement('add keeps the order', (a, b, c) => {
        const [low, high] = atMost(a, b) ? [a, b] : [b, a]
        return atMost(K.add(low, c), K.add(high, c))
      }),
      statement('mul keeps the sign', (a, b) => atMost(K.zero(), K.mul(abs(a), abs(b)))),
    ],
  }
}
