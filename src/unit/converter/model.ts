import type { Rational } from '../../number/fraction'
import type { Magnitude } from '../magnitude'

/** The base of a logarithm: e, or a positive fraction other than one. */
export type Base = Rational | 'e'

/** A user's own invertible function of floats. */
export interface Custom {
  readonly name: string
  readonly forward: (x: number) => number
  readonly backward: (y: number) => number
  /** The derivative of `forward`. */
  readonly derivative?: (x: number) => number
}

/** A step that keeps straight lines straight. */
export type AffineStep =
  | { readonly _tag: 'Scale'; readonly factor: Magnitude }
  | { readonly _tag: 'Offset'; readonly offset: Magnitude }

/** A step whose exact value is known. */
export type ExactStep =
  AffineStep | { readonly _tag: 'Log'; readonly base: Base } | { readonly _tag: 'Exp'; readonly base: Base }

/** A user's function, or its inverse. */
export interface CustomStep {
  readonly _tag: 'Custom'
  readonly definition: Custom
  readonly inverted: boolean
}

/** One fundamental conversion. */
export type Step = ExactStep | CustomStep

/** An invertible function of numbers, as plain data: its simplified steps, in the order of application. */
export interface Converter {
  readonly steps: ReadonlyArray<Step>
}

/** The converter that changes nothing. Every composition that cancels gives this very value. */
export const identity: Converter = /* @__PURE__ */ Object.freeze({ steps: /* @__PURE__ */ Object.freeze([]) })

/** Whether a step scales or shifts. */
export const isAffineStep = (step: Step): step is AffineStep =>
  step._tag === 'Scale' || step._tag === 'Offset'

/** Whether a step is not a user's function. */
export const isExactStep = (step: Step): step is ExactStep => step._tag !== 'Custom'

/** Whether the converter changes nothing. */
export const isIdentity = ({ steps }: Converter): boolean => steps.length === 0

/** Whether the converter only scales, so that it keeps sums and multiples. One with an offset does not. */
export const isLinear = ({ steps }: Converter): boolean => steps.every((step) => step._tag === 'Scale')

/** Whether the converter only scales and shifts. */
export const isAffine = ({ steps }: Converter): boolean => steps.every(isAffineStep)

/** An affine converter without its offset: what it does to differences. */
export const linearPart = ({ steps }: Converter): Converter => ({
  steps: steps.filter((step) => step._tag === 'Scale'),
})
