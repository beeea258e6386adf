import * as O from '#fp/Option'
import { builtinOf } from '../../algebra/builtin'
import type { PartialInverse } from '../../algebra/PartialInverse'
import { repeat } from '../../algebra/repeat'
import type { Ring } from '../../algebra/Ring'
import type { Rounding } from '../../algebra/Rounding'
import { exponentOf, timesPowerOfTwo } from '../../kernel/floats'

/** A ring that rounds, says how, and can divide by its pivots. */
export type Inexact<A> = Ring<A> & PartialInverse<A> & Rounding<A>

/** Scaling by powers of a type's radix, which changes no digit. */
export interface RadixScale<A> {
  /** log₂ of the radix. */
  readonly bits: number
  /** The place of the leading digit: −∞ for zero, and NaN for a value that is not finite. */
  readonly exponentOf: (a: A) => number
  /** a·radixᵏ. */
  readonly shift: (a: A, k: number) => A
}

const floatScale: RadixScale<number> = { bits: 1, exponentOf, shift: timesPowerOfTwo }

/** The scaling of a type. */
export const radixScale = <A>(R: Inexact<A>): RadixScale<A> => {
  if (builtinOf(R)?.kind === 'Float64') return floatScale as unknown as RadixScale<A>
  const { radix = 2, underflow = -Infinity } = R
  const bits = Math.log2(radix)
  const up = R.fromInteger(BigInt(radix))
  const down = O.getOrElse(() => R.one)(R.tryInverse(up))
  // A factor must itself be in range, so a long shift takes several.
  const longest = Math.max(1, Math.floor(-underflow / (2 * bits)))
  const powers = new Map<number, A>()
  const power = (k: number): A => {
    const known = powers.get(k) ?? repeat(R.mul, R.one, k > 0 ? up : down, BigInt(Math.abs(k)))
    powers.set(k, known)
    return known
  }
  return {
    bits,
    exponentOf: (a) => {
      const size = R.log2Abs(a)
      return size < Infinity ? Math.floor(size / bits) : NaN
    },
    shift: (a, k) => {
      for (let step; k !== 0; k -= step)
        a = R.mul(a, power((step = Math.max(-longest, Math.min(longest, k)))))
      return a
    },
  }
}
