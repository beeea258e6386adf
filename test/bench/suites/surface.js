import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { library } from '../library.js'
import { scattered, torusPolygons, torusRows } from '../torus.js'

const { Surface } = library

// Tori with 10,082, 100,352 and 1,002,528 edges.
const [SMALL, MEDIUM, LARGE] = [71, 224, 708]
const EDITS = [
  'splitEdgeAcross',
  'splitEdgeAlong',
  'slideEdgeLeft',
  'flipEdge',
  'contractEdge',
  'deleteEdge',
  'truncateVertex',
]
const STEPS = 1000

const torus = (n) => Surface.fromFaceBoundaries(torusRows(n)).right

// The best time of each job in ms, over interleaved rounds.
const best = (jobs, rounds, prepare = () => {}) => {
  const times = jobs.map(() => Infinity)
  for (let round = 0; round < rounds; round++) {
    jobs.forEach((job, k) => {
      prepare()
      const start = performance.now()
      job()
      times[k] = Math.min(times[k], performance.now() - start)
    })
  }
  return times
}

const line = (text, target, met) => ({
  text: `${text.padEnd(58)} target ${target}`,
  verdict: met ? 'met' : 'missed',
})

// Each edit is made on the result of the one before, at a scattered place.
const editing = (name, start) => () => {
  const [cell, count] =
    name === 'truncateVertex'
      ? [Surface.nthVertex, Surface.vertexCount]
      : [Surface.nthEdge, Surface.edgeCount]
  let surface = start
  let refused = 0
  for (let k = 1; k <= STEPS; k++) {
    const { right } = Surface[name](cell(scattered(k, count(surface))))(surface)
    if (right === undefined) refused++
    else surface = right.surface ?? right
  }
  if (refused > STEPS / 50) throw new Error(`${name} was refused ${refused} times.`)
}

const editCost = () => {
  const rows = torusRows(LARGE)
  const [building] = best([() => Surface.fromFaceBoundaries(rows)], 5)
  const surfaces = [SMALL, LARGE].map(torus)
  return EDITS.flatMap((name) => {
    const [small, large] = best(
      surfaces.map((surface) => editing(name, surface)),
      15,
    ).map((ms) => (1000 * ms) / STEPS)
    const share = (1000 * building) / large
    return [
      line(
        `${name}: ${small.toFixed(1)} µs, then ${large.toFixed(1)} µs: ${(large / small).toFixed(2)}×`,
        'at most 3×',
        large <= 3 * small,
      ),
      line(`  1/${share.toFixed(0)} of building in ${building.toFixed(0)} ms`, '1/500', share >= 500),
    ]
  })
}

const memory = (name) => {
  const path = fileURLToPath(new URL('../memory/surface.js', import.meta.url))
  const { bytes } = JSON.parse(
    execFileSync(process.execPath, ['--expose-gc', path, name], { encoding: 'utf8' }),
  )
  return line(`${name}: ${(bytes / 1e6).toFixed(1)} MB`, 'under 20 MB', bytes < 20e6)
}

// Ten surfaces of the smaller size are timed together, so that both sizes fill the caches and pay for garbage alike.
// Each sample starts from a collected heap, or it would pay for the garbage of the one before.
const scaling = ([name, input]) => {
  const smaller = Array.from({ length: 10 }, () => input(MEDIUM))
  const larger = input(LARGE)
  const [ten, large] = best(
    [() => smaller.map((x) => Surface[name](x)), () => Surface[name](larger)],
    9,
    globalThis.gc,
  )
  const ratio = (10 * large) / ten
  return line(
    `${name}: ${(ten / 10).toFixed(1)} ms, then ${large.toFixed(1)} ms: ${ratio.toFixed(1)}×`,
    'at most 15×',
    ratio <= 15,
  )
}

export default {
  'an edit among 10,000 and a million edges': editCost,
  '1,000 kept versions of a million edges': () => EDITS.map(memory),
  'whole surfaces of 100,000 and a million edges': () =>
    Object.entries({
      fromFaceBoundaries: torusRows,
      fromPolygons: torusPolygons,
      dual: torus,
      classify: torus,
    }).map(scaling),
}
