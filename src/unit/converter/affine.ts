import { add } from '../../number/fraction'
import * as M from '../magnitude'
import type { AffineStep } from './model'

/** The function `scale·x + Σ offsets`. The offsets have distinct, rising powers of π, so the form is unique. */
export interface Affine {
  readonly scale: M.Magnitude
  readonly offsets: ReadonlyArray<M.Magnitude>
}

const withTerm = (terms: ReadonlyArray<M.Magnitude>, term: M.Magnitude): ReadonlyArray<M.Magnitude> => {
  const like = terms.find(({ pi }) => pi === term.pi)
  const sum = like === undefined ? term : M.make(add(like.rational, term.rational), term.pi)
  return [...terms.filter((other) => other !== like), sum]
    .filter(({ rational }) => rational.numerator !== 0n)
    .sort((a, b) => a.pi - b.pi)
}

/** What a run of steps amounts to. */
export const toAffine = (steps: ReadonlyArray<AffineStep>): Affine =>
  steps.reduce<Affine>(
    ({ scale, offsets }, step) =>
      step._tag === 'Scale'
        ? { scale: M.mul(scale, step.factor), offsets: offsets.map((term) => M.mul(term, step.factor)) }
        : { scale, offsets: withTerm(offsets, step.offset) },
    { scale: M.one, offsets: [] },
  )

/** The shortest steps that scale first and shift after. */
export const toSteps = ({ scale, offsets }: Affine): ReadonlyArray<AffineStep> => [
  ...(M.equals(scale, M.one) ? [] : [{ _tag: 'Scale', factor: scale } as const]),
  ...offsets.map((offset) => ({ _tag: 'Offset', offset }) as const),
]
