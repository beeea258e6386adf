import { bitLength, log2Abs } from '../../number/bits'
import { inverse, type Rational, reduced } from '../../number/fraction'
import { floorRoot } from '../../number/root'
import { Show } from '../Converter'
import { compose } from '../converter/group'
import { type Base, type Converter, identity } from '../converter/model'
import * as M from '../magnitude'
import type { Prefix } from '../Prefix'

export { isAffine } from '../converter/model'

/** One converter, then another. */
export const andThen = (first: Converter, second: Converter): Converter => compose(second, first)

/** Multiplies by a magnitude. */
export const scaleBy = (factor: M.Magnitude): Converter =>
  M.equals(factor, M.one) ? identity : { steps: [{ _tag: 'Scale', factor }] }

/** Adds a fraction that is not zero. */
export const offsetBy = (by: Rational): Converter => ({ steps: [{ _tag: 'Offset', offset: M.make(by) }] })

/** From the level `factor · log(x)` back to `x`. */
export const levelConverter = (base: Base, factor: Rational): Converter =>
  andThen(scaleBy(M.make(inverse(factor))), { steps: [{ _tag: 'Exp', base }] })

/** Multiplies by a prefix. */
export const prefixConverter = ({ base, exponent }: Prefix): Converter =>
  scaleBy(M.pow(M.make(reduced(BigInt(base), 1n)), exponent))

/** What an affine converter multiplies differences by. */
export const slope = ({ steps }: Converter): M.Magnitude =>
  steps.reduce((size, step) => (step._tag === 'Scale' ? M.mul(size, step.factor) : size), M.one)

/** A converter's leading scale, and the rest. */
export const splitScale = ({ steps }: Converter): readonly [Converter, Converter] => {
  const at = steps[0]?._tag === 'Scale' ? 1 : 0
  return [{ steps: steps.slice(0, at) }, { steps: steps.slice(at) }]
}

// Two functions of a user's may share a name, so each gets a number.
const numbers = /* @__PURE__ */ new WeakMap<object, number>()
let count = 0
const numberOf = (f: object): number | undefined =>
  (numbers.has(f) ? numbers : numbers.set(f, count++)).get(f)

/** A text that only equal converters share. */
export const converterKey = (converter: Converter): string =>
  Show.show(converter) +
  converter.steps
    .map((step) => (step._tag === 'Custom' ? `#${numberOf(step.definition.forward)}` : ''))
    .join('')

/** About how many bits each power of a magnitude adds. */
export const bitsOf = ({ rational, pi }: M.Magnitude): number =>
  bitLength(rational.numerator) + bitLength(rational.denominator) - 2 + 2 * Math.abs(pi)

/** The binary logarithm of a magnitude's size. */
export const log2Of = ({ rational, pi }: M.Magnitude): number =>
  log2Abs(rational.numerator) - log2Abs(rational.denominator) + pi * Math.log2(Math.PI)

/** The root of a positive magnitude, if it is a magnitude. */
export const exactRoot = (size: M.Magnitude, n: number): M.Magnitude | undefined => {
  const { numerator, denominator } = size.rational
  if (numerator < 0n || size.pi % n !== 0) return undefined
  const root = M.make(
    reduced(floorRoot(numerator, BigInt(n)), floorRoot(denominator, BigInt(n))),
    size.pi / n,
  )
  return M.equals(M.pow(root, n), size) ? root : undefined
}
