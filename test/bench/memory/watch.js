import { once } from 'node:events'
import { setTimeout } from 'node:timers/promises'
import { Worker } from 'node:worker_threads'

// The system's own high-water mark would count the making of the inputs, so a thread samples instead.
const sampler = `
  const { parentPort, workerData: peak } = require('node:worker_threads')
  const idle = new Int32Array(new SharedArrayBuffer(4))
  parentPort.postMessage('ready')
  for (;;) {
    peak[0] = Math.max(peak[0], process.memoryUsage.rss())
    Atomics.wait(idle, 0, 0, 1)
  }
`

// Buffers are freed in the background, some time after a collection.
const settledSize = async () => {
  for (let i = 0; i < 3; i++) {
    globalThis.gc()
    await setTimeout(100)
  }
  return process.memoryUsage.rss()
}

/** The result of `work`, with the growth of resident memory in bytes: at its `peak`, and `kept` afterwards. */
export const watchMemory = async (work) => {
  const peak = new Float64Array(new SharedArrayBuffer(8))
  const worker = new Worker(sampler, { eval: true, workerData: peak })
  await once(worker, 'message')
  const before = await settledSize()
  peak[0] = before
  const result = work()
  const after = await settledSize()
  await worker.terminate()
  return { result, peak: peak[0] - before, kept: after - before }
}
