import { Eq } from '../../number/Rational'
import * as M from '../magnitude'
import { type Affine, toAffine, toSteps } from './affine'
import {
  type AffineStep,
  type Base,
  type Converter,
  type Custom,
  identity,
  isAffineStep,
  isIdentity,
  type Step,
} from './model'
import { exactLog, exactPower } from './powers'

const sameBase = (a: Base, b: Base): boolean => (a === 'e' || b === 'e' ? a === b : Eq.equals(a, b))

const sameFunction = (a: Custom, b: Custom): boolean =>
  a.name === b.name && a.forward === b.forward && a.backward === b.backward

/** What is left of `first`, `between`, `last` if the outer two cancel: bˣ·bᵏ has the logarithm x + k. */
const cancel = (first: Step, between: Affine, last: Step): ReadonlyArray<AffineStep> | undefined => {
  const inner = toSteps(between)
  if (first._tag === 'Custom' && last._tag === 'Custom')
    return inner.length === 0 &&
      first.inverted !== last.inverted &&
      sameFunction(first.definition, last.definition)
      ? []
      : undefined
  if (!('base' in first && 'base' in last) || first._tag === last._tag || !sameBase(first.base, last.base))
    return undefined
  if (inner.length === 0) return []
  if (inner.length > 1) return undefined
  const [step] = inner
  if (first._tag === 'Exp' && step._tag === 'Scale' && step.factor.pi === 0) {
    const k = exactLog(first.base, step.factor.rational)
    return k && [{ _tag: 'Offset', offset: M.make(k) }]
  }
  if (first._tag === 'Log' && step._tag === 'Offset' && step.offset.pi === 0) {
    const power = exactPower(first.base, step.offset.rational)
    return power && [{ _tag: 'Scale', factor: M.make(power) }]
  }
  return undefined
}

/** The converter of some steps, with affine runs merged and every pair that cancels removed. */
export const fromSteps = (steps: ReadonlyArray<Step>): Converter => {
  const curves: Array<{ readonly before: ReadonlyArray<AffineStep>; readonly curve: Step }> = []
  let run: ReadonlyArray<AffineStep> = []
  for (const step of steps) {
    if (isAffineStep(step)) {
      run = toSteps(toAffine([...run, step]))
      continue
    }
    const open = curves.at(-1)
    const rest = open && cancel(open.curve, toAffine(run), step)
    if (open && rest) {
      curves.pop()
      run = toSteps(toAffine([...open.before, ...rest]))
    } else {
      curves.push({ before: run, curve: step })
      run = []
    }
  }
  const simplified = [...curves.flatMap(({ before, curve }) => [...before, curve]), ...run]
  return simplified.length === 0 ? identity : { steps: simplified }
}

const undo = (step: Step): Step => {
  switch (step._tag) {
    case 'Scale':
      return { _tag: 'Scale', factor: M.inverse(step.factor) }
    case 'Offset':
      return { _tag: 'Offset', offset: M.neg(step.offset) }
    case 'Log':
      return { _tag: 'Exp', base: step.base }
    case 'Exp':
      return { _tag: 'Log', base: step.base }
    case 'Custom':
      return { ...step, inverted: !step.inverted }
  }
}

/** The converter that undoes this one. */
export const inverse = ({ steps }: Converter): Converter => fromSteps(steps.map(undo).reverse())

/**
 * The converter `outer ∘ inner`, which applies `inner` first. It is simplified, and has no rounding between the two.
 *
 * @example
 * const log = pipe(Converter.log(10), E.getOrElse(assert.fail))
 * assert.strictEqual(Converter.compose(Converter.inverse(log), log), Converter.identity)
 */
export const compose = (outer: Converter, inner: Converter): Converter =>
  fromSteps([...inner.steps, ...outer.steps])

/** Whether one converter cancels the inverse of the other. Unlike a comparison of steps, this is a congruence. */
export const equals = (a: Converter, b: Converter): boolean => a === b || isIdentity(compose(a, inverse(b)))
