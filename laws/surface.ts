import * as E from '#fp/Either'
import * as O from '#fp/Option'
import type { Arbitrary } from 'fast-check'
import { orThrow } from '../src/algebra/orThrow'
import * as SparseMatrix from '../src/linear/SparseMatrix'
import { EuclideanRing as Z } from '../src/number/Integer'
import { toggle } from '../src/surface/core/indices'
import type { Step } from '../src/surface/core/navigation'
import { findFault } from '../src/surface/core/validity'
import * as S from '../src/surface/Surface'
import { type Law, law, type RuleSet } from './ruleSet'
import { editSequence, versions } from './surfaceEdits'

type Surfaces = Arbitrary<S.Surface>
type Lookup = (edge: number) => number

const everyEdge = (s: S.Surface, holds: (e: S.Edge) => boolean): boolean =>
  S.edges(s).every((e) => [0, 1, 2, 3].every((bits) => holds((e + bits) as S.Edge)))

// With -1 for "none", which each step passes along, an identity is an equation between numbers.
const lookup =
  (s: S.Surface, step: (e: S.Edge) => Step<number>): Lookup =>
  (e) =>
    O.getOrElse(() => -1)(step(e as S.Edge)(s))

const navigation = (surfaces: Surfaces): Law[] => {
  type On = (step: (e: S.Edge) => Step<number>) => Lookup
  const identity = (name: string, holds: (on: On, e: S.Edge) => boolean): Law =>
    law(name, [surfaces], (s) => everyEdge(s, (e) => holds((step) => lookup(s, step), e)))
  const [next, previous] = [S.nextEdgeOfLeftFace, S.previousEdgeOfLeftFace]
  return [
    identity('previous undoes next', (on, e) => on(next)(e) < 0 || on(previous)(on(next)(e)) === e),
    identity('the mirror image runs backwards', (on, e) => on(previous)(e) === toggle(on(next)(e ^ 3), 3)),
    identity('a side has one face', (on, e) => on(S.leftFace)(e ^ 3) === toggle(on(S.leftFace)(e), 1)),
    identity(
      'an end has one vertex',
      (on, e) => on(S.initialVertex)(e ^ 1) === toggle(on(S.initialVertex)(e), 1),
    ),
    identity('the next edge has the same face and starts at the head', (on, e) => {
      const n = on(next)(e)
      return (
        n < 0 ||
        (on(S.leftFace)(n) === on(S.leftFace)(e) && on(S.initialVertex)(n) === on(S.terminalVertex)(e))
      )
    }),
    identity(
      'the opposite edge swaps ends and sides',
      (on, e) =>
        on(S.rightFace)(e) === on(S.leftFace)(e ^ 2) &&
        on(S.terminalVertex)(e) === on(S.initialVertex)(e ^ 2) &&
        on(S.nextEdgeOfRightFace)(e) === toggle(on(previous)(e ^ 2), 2) &&
        on(S.previousEdgeOfRightFace)(e) === toggle(on(next)(e ^ 2), 2),
    ),
    identity(
      'turning at a vertex crosses a corner of a face',
      (on, e) =>
        on(S.leftEdgeOfInitialVertex)(e) === toggle(on(previous)(e), 2) &&
        on(S.rightEdgeOfInitialVertex)(e) === on(next)(e ^ 2) &&
        on(S.leftEdgeOfTerminalVertex)(e) === toggle(on(next)(e), 2) &&
        on(S.rightEdgeOfTerminalVertex)(e) === on(previous)(e ^ 2),
    ),
  ]
}

const assertValid = (s: S.Surface): void => {
  const fault = findFault(s)
  if (fault !== undefined) throw new Error(fault)
}

// Edits may renumber the components.
const typeOf = (s: S.Surface): string =>
  S.classify(s)
    .map(({ orientable, genus, boundaryLoops }) => `${orientable} ${genus} ${boundaryLoops}`)
    .sort()
    .join()

const snapshot = (s: S.Surface): string => `${S.Show.show(s)} ${S.toFaceBoundaries(s).join(';')}`

const editing = (surfaces: Surfaces): Law[] => {
  const steps = editSequence(12)
  return [
    law('edits keep it valid', [surfaces, steps], (s, edits) => {
      for (const version of versions(s, edits)) assertValid(version)
    }),
    law('edits keep its classification', [surfaces, steps], (s, edits) => {
      const type = typeOf(s)
      return [...versions(s, edits)].every((version) => typeOf(version) === type)
    }),
    law('edits leave every earlier version unchanged', [surfaces, steps], (s, edits) =>
      Array.from(versions(s, edits), (version) => ({ version, then: snapshot(version) })).every(
        ({ version, then }) => snapshot(version) === then,
      ),
    ),
    law('sliding right undoes sliding left', [surfaces], (s) =>
      everyEdge(s, (e) => {
        const slid = S.slideEdgeLeft(e)(s)
        return E.isLeft(slid) || S.Eq.equals(orThrow(S.slideEdgeRight(e)(slid.right)), s)
      }),
    ),
  ]
}

const wholeSurface = (surfaces: Surfaces): Law[] => [
  law('the dual is an involution', [surfaces], (s) => S.Eq.equals(S.dual(S.dual(s)), s)),
  law('the dual swaps faces with vertices', [surfaces], (s) => {
    const [face, vertex] = [lookup(s, S.leftFace), lookup(S.dual(s), S.initialVertex)]
    return everyEdge(s, (e) => vertex(S.dualEdge(e)) === face(e))
  }),
  law('the dual, the medial graph and the truncation are valid and of the same type', [surfaces], (s) =>
    [S.dual(s), S.medial(s), S.truncateVertices(s)].every((other) => {
      assertValid(other)
      return typeOf(other) === typeOf(s)
    }),
  ),
  law('the boundary of a boundary is zero', [surfaces], (s) => {
    const { edges, faces } = orThrow(S.boundaryOperators(Z)(s))
    return SparseMatrix.toTriplets(orThrow(SparseMatrix.mul(Z)(edges, faces))).length === 0
  }),
]

/**
 * The laws of cellular surfaces, on those of an arbitrary: navigation, sequences of edits, duality and boundaries.
 *
 * @example
 * assert.ok(Laws.check(Laws.surface(fc.constant(Surface.platonic('cube'))), { runs: 2 }).passed)
 */
export const surface = (surfaces: Surfaces): RuleSet => ({
  name: 'Surface',
  laws: [...navigation(surfaces), ...editing(surfaces), ...wholeSurface(surfaces)],
})
