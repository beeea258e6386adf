// Prints the live heap that a window of 10,000 adds, after 100,000 samples and after 10 million.
import { stream } from '../stream.js'

const liveHeap = () => {
  globalThis.gc()
  return process.memoryUsage().heapUsed
}

const feed = stream(process.argv[2], 10_000)
const before = liveHeap()
const sizes = [100_000, 9_900_000].map((count) => {
  feed(count)
  return liveHeap() - before
})
// A last step keeps the window alive through the measurements.
feed(1)
console.log(JSON.stringify(sizes))
