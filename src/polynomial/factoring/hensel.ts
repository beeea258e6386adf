// Newton's method on each factor by itself, doubling the precision at every step.
import { log2Abs } from '../../number/bits'
import { divideModulo, type Integers, multiplyModulo } from './residues'

/** Monic factors whose product is congruent to a polynomial over its leading coefficient. */
export interface Lifted {
  readonly factors: ReadonlyArray<Integers>
  readonly modulus: bigint
}

/** A monic factor modulo a prime, and the inverse of its cofactor modulo both. */
export interface LocalFactor {
  readonly factor: Integers
  readonly inverse: Integers
}

const liftFactor = (f: Integers, local: LocalFactor, moduli: ReadonlyArray<bigint>): Integers => {
  let { factor, inverse } = local
  for (let step = 1; step < moduli.length; step++) {
    const m = moduli[step - 1]
    const times = (a: Integers, b: Integers): Integers => divideModulo(multiplyModulo(a, b, m), factor, m)[1]
    const [cofactor, rest] = divideModulo(f, factor, moduli[step])
    if (step > 1) {
      const nearOne = times(inverse, divideModulo(cofactor, factor, m)[1])
      inverse = times(
        inverse,
        nearOne.map((c, i) => (i === 0 ? 2n - c : -c)),
      )
    }
    const correction = times(
      inverse,
      rest.map((c) => c / m),
    )
    factor = factor.map((c, i) => (i < correction.length ? (c + m * correction[i]) % moduli[step] : c))
  }
  return factor
}

/** Lifts coprime factors of `f` modulo `prime` to a power of it above 2^bits: O(n² log bits) operations. */
export const lift = (
  f: Integers,
  locals: ReadonlyArray<LocalFactor>,
  prime: bigint,
  bits: number,
): Lifted => {
  const exponents = [Math.ceil((bits + 1) / log2Abs(prime))]
  while (exponents[0] > 1) exponents.unshift(Math.ceil(exponents[0] / 2))
  const moduli = exponents.map((k) => prime ** BigInt(k))
  return { factors: locals.map((local) => liftFactor(f, local, moduli)), modulus: moduli[moduli.length - 1] }
}
