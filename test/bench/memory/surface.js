// Prints the bytes that 1,000 kept versions of a surface of a million edges add, each made by the named edit.
import { library } from '../library.js'
import { scattered, torusRows } from '../torus.js'

const { Surface } = library

const liveBytes = () => {
  globalThis.gc()
  globalThis.gc()
  const { heapUsed, arrayBuffers } = process.memoryUsage()
  return heapUsed + arrayBuffers
}

// Built inside a function, so that the rows are garbage before the first measurement.
const build = () => Surface.fromFaceBoundaries(torusRows(708)).right
const versions = [build()]
const cell = process.argv[2] === 'truncateVertex' ? Surface.nthVertex : Surface.nthEdge
const before = liveBytes()
for (let k = 1; k <= 1000; k++) {
  const { right } = Surface[process.argv[2]](cell(scattered(k, 490_000)))(versions.at(-1))
  versions.push(right.surface ?? right)
}
console.log(JSON.stringify({ bytes: liveBytes() - before, versions: versions.length }))
