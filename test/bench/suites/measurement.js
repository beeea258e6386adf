import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { stream, valueAt } from '../stream.js'

const SIZES = [1000, 100_000]
// Each round replaces the whole of the larger window, so that it pays for its garbage.
const STEPS = 100_000
const MIB = 2 ** 20

const fromScratch = {
  mean: (xs) => xs.reduce((sum, x) => sum + x) / xs.length,
  median: (xs) => (xs.sort()[xs.length / 2] + xs[xs.length / 2 - 1]) / 2,
}

const stepCost = (statistic) => () => {
  const feeds = SIZES.map((size) => stream(statistic, size))
  feeds.forEach((feed) => feed(STEPS))
  const best = SIZES.map(() => Infinity)
  let agrees = true
  for (let round = 0; round < 5; round++) {
    SIZES.forEach((size, k) => {
      const start = performance.now()
      const { value, seen } = feeds[k](STEPS)
      best[k] = Math.min(best[k], (1000 * (performance.now() - start)) / STEPS)
      const values = Float64Array.from({ length: size }, (_, i) => valueAt(seen - size + i))
      agrees &&= Math.abs(value - fromScratch[statistic](values)) < 1e-12
    })
  }
  const ratio = best[1] / best[0]
  const text =
    `${best[0].toFixed(2)} µs, then ${best[1].toFixed(2)} µs: ${ratio.toFixed(2)}×`.padEnd(48) +
    'target at most 3×'
  return [{ text, verdict: !agrees ? 'ANSWERS DIFFER' : ratio <= 3 ? 'met' : 'missed' }]
}

const memory = (statistic) => {
  const path = fileURLToPath(new URL('../memory/window.js', import.meta.url))
  const output = execFileSync(process.execPath, ['--expose-gc', path, statistic], { encoding: 'utf8' })
  const [early, late] = JSON.parse(output).map((bytes) => bytes / MIB)
  const text = `${statistic}: ${early.toFixed(2)} MiB after 100,000, ${late.toFixed(2)} MiB at the end`
  return { text: text.padEnd(55) + 'target 1.25×', verdict: late <= 1.25 * early ? 'met' : 'missed' }
}

export default {
  'step of the mean, windows of 1,000 and 100,000': stepCost('mean'),
  'step of the median, windows of 1,000 and 100,000': stepCost('median'),
  'heap of a window of 10,000 over 10 million samples': () => ['mean', 'median'].map(memory),
}
