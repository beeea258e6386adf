import type { Eq } from '#fp/Eq'
import type { Group } from '#fp/Group'
import type { Monoid } from '#fp/Monoid'
import type { Arbitrary } from 'fast-check'
import { exactArithmetic } from '../arithmetic/arithmetic'
import { agreeAll } from '../arithmetic/terms'
import { law, type RuleSet } from '../ruleSet'
import { eq } from './relations'

const equalUnder =
  <A>(E: Eq<A>) =>
  (...sides: ReadonlyArray<A>): void => {
    const K = exactArithmetic(E)
    agreeAll(K, sides.map(K.input))
  }

/** `concat` is associative, with identity `empty`. A monoid cannot say that it rounds, so it is held to `E`. */
export const monoid = <A>(M: Monoid<A>, E: Eq<A>, arbitrary: Arbitrary<A>): RuleSet => {
  const equal = equalUnder(E)
  return {
    name: 'Monoid',
    subject: [M, E, arbitrary],
    parents: [eq(E, arbitrary)],
    laws: [
      law('concat is associative', [arbitrary, arbitrary, arbitrary], (a, b, c) =>
        equal(M.concat(M.concat(a, b), c), M.concat(a, M.concat(b, c))),
      ),
      law('empty is the identity', [arbitrary], (a) => equal(M.concat(M.empty, a), M.concat(a, M.empty), a)),
    ],
  }
}

/** A monoid in which `inverse` undoes a value from either side. */
export const group = <A>(G: Group<A>, E: Eq<A>, arbitrary: Arbitrary<A>): RuleSet => ({
  name: 'Group',
  subject: [G, E, arbitrary],
  parents: [monoid(G, E, arbitrary)],
  laws: [
    law('inverse cancels', [arbitrary], (a) =>
      equalUnder(E)(G.concat(a, G.inverse(a)), G.concat(G.inverse(a), a), G.empty),
    ),
  ],
})
