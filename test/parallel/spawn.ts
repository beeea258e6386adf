// Stands in for src/parallel/spawn.ts, since Node cannot start a thread on TypeScript.
import { Worker } from 'node:worker_threads'
import { buildSync } from 'esbuild'

let program

/** The threads that are alive. */
export const alive = new Set()

export const spawn = () => {
  const options = { entryPoints: ['src/parallel/worker.ts'], bundle: true, platform: 'node', write: false }
  program ??= buildSync({ ...options, conditions: ['module'] }).outputFiles[0].text
  const worker = new Worker(program, { eval: true, execArgv: [] })
  alive.add(worker)
  return worker.on('exit', () => alive.delete(worker))
}
