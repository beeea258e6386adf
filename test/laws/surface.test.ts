import fc from 'fast-check'
import { Surface } from 'lawful-algebra'
import * as Laws from 'lawful-algebra/laws'
import { describe, expect, it } from 'vitest'
import { right } from '../either'

Laws.register(
  Laws.surface(Laws.Arbitrary.surface),
  { describe, it },
  { runs: Number(process.env.FUZZ_RUNS ?? 80) },
)

const samples = fc.sample(Laws.Arbitrary.surface, 200)
const hasPiece = (matches) => (s) => Surface.classify(s).some(matches)

it.each(
  Object.entries({
    'closed handles': hasPiece((c) => c.orientable && c.genus > 0 && c.boundaryLoops === 0),
    crosscaps: hasPiece((c) => !c.orientable),
    'several holes': hasPiece((c) => c.boundaryLoops > 1),
    'several pieces': (s) => Surface.classify(s).length > 1,
    'open faces': (s) => Surface.toFaceBoundaries(s).flat().includes(-1),
    'ends with no vertex': (s) => Surface.edges(s).some((e) => Surface.terminalVertex(e)(s)._tag === 'None'),
  }),
)('generates surfaces with %s', (_, has) => expect(samples.some(has)).toBe(true))

it('fails on a surface whose tables disagree', () => {
  const [pillow, flipped] = [
    [
      [0, 4, 8],
      [2, 10, 6],
    ],
    [
      [2, 10, 6],
      [0, 4, 8],
    ],
  ].map((rows) => right(Surface.fromFaceBoundaries(rows)))
  const broken = { ...pillow, faceEdge: flipped.faceEdge }
  const { results } = Laws.check(Laws.surface(fc.constant(broken)), { runs: 1 })
  expect(results.find(({ name }) => name === 'Surface: edits keep it valid').passed).toBe(false)
})
