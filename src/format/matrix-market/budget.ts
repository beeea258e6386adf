import { builtinOf } from '../../algebra/builtin'
import { type LimitExceeded, limitExceeded } from '../../algebra/errors'
import type { Ring } from '../../algebra/Ring'
import { spellsZero } from '../decimals'

// The length of a file bounds the digits that it spells out, but not those that its exponents stand for.
const MAX_IMPLIED_DIGITS = 100_000_000

const EXPONENT = /[\d.][ed+-][+\u2212-]?(\d+)$/i

/** Counts the digits that the exponents on a line cost an exact type, and gives an error once they are too many. */
export const digitBudget = <A>(R: Ring<A>): ((words: ReadonlyArray<string>) => LimitExceeded | undefined) => {
  if (!R.exact || builtinOf(R)?.kind === 'Modular') return () => undefined
  let spent = 0
  return (words) => {
    for (const word of words) {
      const exponent = EXPONENT.exec(word)
      if (exponent !== null && !spellsZero(word)) spent += Number(exponent[1])
    }
    return spent > MAX_IMPLIED_DIGITS
      ? limitExceeded('The sum of the exponents of the exact numbers', MAX_IMPLIED_DIGITS)
      : undefined
  }
}
