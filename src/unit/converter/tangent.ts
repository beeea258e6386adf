import * as E from '#fp/Either'
import { type NotRepresentable, notRepresentable, quote } from '../../algebra/errors'
import type { Field } from '../../algebra/Field'
import * as M from '../magnitude'
import type { Attempt } from './failure'
import { type Base, type Converter, isAffine, linearPart, type Step } from './model'

type Prepare<A> = (converter: Converter) => E.Either<NotRepresentable, Attempt<A>>

/** Takes a point and a small change there to the change of the result. */
export type Tangent<A> = (x: A, dx: A) => A | undefined

/** The change after one step, from the point `x`, its image `y` and the change before. */
type Rule<A> = (x: A, y: A, dx: A) => A | undefined

const lnOf = <A>(F: Field<A>, prepare: Prepare<A>, base: Base): E.Either<NotRepresentable, A> =>
  base === 'e'
    ? E.right(F.one)
    : E.map((f: Attempt<A>) => f(F.one) as A)(
        prepare({
          steps: [
            { _tag: 'Scale', factor: M.make(base) },
            { _tag: 'Log', base: 'e' },
          ],
        }),
      )

const ruleOf = <A>(F: Field<A>, prepare: Prepare<A>, step: Step): E.Either<NotRepresentable, Rule<A>> => {
  switch (step._tag) {
    case 'Offset':
      return E.right((_x, _y, dx) => dx)
    case 'Scale':
      return E.map(
        (f: Attempt<A>): Rule<A> =>
          (_x, _y, dx) =>
            f(dx),
      )(prepare({ steps: [step] }))
    case 'Log':
      return E.map(
        (ln: A): Rule<A> =>
          (x, _y, dx) =>
            F.div(F.div(dx, x), ln),
      )(lnOf(F, prepare, step.base))
    case 'Exp':
      return E.map(
        (ln: A): Rule<A> =>
          (_x, y, dx) =>
            F.mul(F.mul(y, dx), ln),
      )(lnOf(F, prepare, step.base))
    case 'Custom': {
      // Only floats get this far with a user's function.
      const slope = step.definition.derivative as ((x: A) => A) | undefined
      if (slope === undefined)
        return E.left(
          notRepresentable(`The converter ${quote(step.definition.name)} was given no derivative.`),
        )
      return E.right((x, y, dx) => (step.inverted ? F.div(dx, slope(y)) : F.mul(dx, slope(x))))
    }
  }
}

/** The chain rule over a converter's steps. An affine one converts the change exactly as it does a difference. */
export const tangent = <A>(
  F: Field<A>,
  prepare: Prepare<A>,
  converter: Converter,
): E.Either<NotRepresentable, Tangent<A>> => {
  if (isAffine(converter))
    return E.map(
      (f: Attempt<A>): Tangent<A> =>
        (_, dx) =>
          f(dx),
    )(prepare(linearPart(converter)))
  type Link = readonly [Attempt<A>, Rule<A>]
  const link = (step: Step): E.Either<NotRepresentable, Link> =>
    E.flatMap(prepare({ steps: [step] }), (f) =>
      E.map((rule: Rule<A>): Link => [f, rule])(ruleOf(F, prepare, step)),
    )
  return E.map((links: ReadonlyArray<Link>): Tangent<A> => (start, change) => {
    let [x, dx] = [start, change]
    for (const [f, rule] of links) {
      const y = f(x)
      const dy = y === undefined || Number.isNaN(y) ? y : rule(x, y, dx)
      if (y === undefined || dy === undefined) return undefined
      x = y
      dx = dy
    }
    return dx
  })(E.traverseArray(link)(converter.steps))
}
