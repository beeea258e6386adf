import * as E from '#fp/Either'
import { hasComplexParts, hasOrder } from '../../algebra/abilities'
import { outOfDomain, type Tagged } from '../../algebra/errors'
import type { Field } from '../../algebra/Field'
import type { InnerProductSpace } from '../../algebra/InnerProductSpace'
import { type Method, notFiniteImage, type Run, solveByRuns } from './restarts'
import type { IndefiniteOperator, IterationError, Operator, Options, Solution } from './types'

type Stop = Tagged<'IndefiniteOperator'>

const indefinite = (fault: string): Stop => ({
  _tag: 'IndefiniteOperator',
  message: `${fault}, so conjugate gradients do not apply. Try GMRES.`,
})

// Whether the real part is positive, in a field that can tell.
const positivity = <A>(F: Field<A>): ((x: A) => boolean) | undefined => {
  if (hasOrder(F)) return (x) => F.compare(x, F.zero) > 0
  if (!hasComplexParts(F)) return undefined
  const isPositive = positivity(F.base)
  return isPositive && ((x) => isPositive(F.re(x)))
}

const descend =
  <V, A>(S: InnerProductSpace<V, A>, isPositive: (x: A) => boolean): Method<V, A, Stop> =>
  ({ apply, precondition, log2Abs, log2Norm }, r, goal, budget) => {
    const F = S.scalars
    const faultIn = (what: string, form: A): Run<V, Stop>['stop'] => {
      if (!(log2Abs(form) < Infinity)) return notFiniteImage()
      return isPositive(form) ? undefined : indefinite(`${what} is not positive definite`)
    }
    let [x, direction, visited, previous] = [S.zero, S.zero, S.zero, F.one]
    // The residual does not fall at every step.
    let [correction, least, steps] = [x, log2Norm(r), 0]
    let stop: Run<V, Stop>['stop']
    while (steps < budget && least > goal && stop === undefined) {
      const z = precondition(r)
      if (E.isLeft(z)) return z
      const energy = S.inner(r, z.right)
      if ((stop = faultIn('The preconditioner', energy))) break
      direction = S.add(z.right, S.scale(steps === 0 ? F.zero : F.div(energy, previous), direction))
      const image = apply(direction)
      if (E.isLeft(image)) return image
      const curvature = S.inner(direction, image.right)
      if ((stop = faultIn('The operator', curvature))) break
      const length = F.div(energy, curvature)
      x = S.add(x, S.scale(length, direction))
      r = S.sub(r, S.scale(length, image.right))
      previous = energy
      steps++
      const size = log2Norm(r)
      if (size < least) [correction, least] = [x, size]
      // Exact residuals are orthogonal to all earlier directions, or else their digits multiply without end.
      if (F.exact && !F.equals(S.inner((visited = S.add(visited, direction)), r), F.zero))
        stop = indefinite('The operator or the preconditioner is not Hermitian')
    }
    return E.right({ correction, steps, ...(stop && { stop }) })
  }

/**
 * Solves A·x = b for a Hermitian positive definite operator; a preconditioner must be so too. An iteration
 * applies each once, and only a few vectors are kept. Over exact scalars the solution is exact.
 *
 * @example
 * const space = Vector.getInnerProductSpace(Float64.Field)(2)
 * const solved = Iterative.conjugateGradient(space)(([x, y]) => [2 * x + y, x + 2 * y], [3, 3])
 * assert.deepStrictEqual(solved, E.right({ x: [1, 1], residual: 0, iterations: 1 }))
 */
export const conjugateGradient =
  <V, A>(S: InnerProductSpace<V, A>) =>
  <Failure = never, Other = never>(
    operator: Operator<V, Failure>,
    b: V,
    options: Options<V, Other> = {},
  ): E.Either<Failure | Other | IterationError<V> | IndefiniteOperator<V>, Solution<V>> => {
    const isPositive = positivity(S.scalars)
    return isPositive === undefined
      ? E.left(outOfDomain('The conjugate gradient method', 'real or complex scalars'))
      : solveByRuns<V, A, Failure | Other, Stop>(S, descend(S, isPositive), operator, b, options)
  }
