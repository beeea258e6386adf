// The threads of a pool, and the queue of operations that wait for them.
import type { Worker } from 'node:worker_threads'
import * as E from '#fp/Either'
import { cancelled, poolClosed, type PoolError, workerFailed } from './errors'
import type { Job, Reply } from './jobs'
import { spawn } from './spawn'

/** How to follow and stop an operation. */
export interface Options {
  /** Aborting it ends the operation at once with `Cancelled`. */
  readonly signal?: AbortSignal
  /** Gets a rising estimate of the share that is done, and 1 when the work has ended. */
  readonly onProgress?: (share: number) => void
}

/** Work for at most as many threads as there are, and how to join their results. */
export interface Plan<A> {
  readonly jobs: ReadonlyArray<Job>
  readonly join: (results: ReadonlyArray<unknown>) => A
}

/** Runs one operation at a time. A plan is made only when its turn comes, as it holds copies. */
export interface Crew {
  readonly run: <A>(plan: () => Plan<A>, options: Options) => Promise<E.Either<PoolError, A>>
  readonly close: () => Promise<void>
}

interface Operation {
  readonly start: () => void
  readonly receive: (thread: number, reply: Reply) => void
  readonly fail: (error: PoolError) => void
}

/** A crew whose threads start when they are first needed. */
export const createCrew = (): Crew => {
  const queue: Operation[] = []
  let workers: Worker[] = []
  let stopped: Promise<unknown> = Promise.resolve()
  let closed = false

  // Threads wait for each other and may be deep in a kernel, so they are replaced all together.
  const dismiss = (): void => {
    stopped = Promise.all([stopped, ...workers.map((worker) => worker.terminate())]).then(() => undefined)
    workers = []
  }

  const hire = (thread: number): Worker => {
    const worker = spawn()
    const onDeath = (cause: unknown): void => {
      if (workers[thread] !== worker) return
      dismiss()
      queue[0]?.fail(workerFailed(cause))
    }
    return worker
      .on('message', (reply: Reply) => workers[thread] === worker && queue[0]?.receive(thread, reply))
      .on('error', onDeath)
      .on('messageerror', onDeath)
      .on('exit', (code) => onDeath(`exit code ${code}`))
  }

  const run = <A>(plan: () => Plan<A>, { signal, onProgress }: Options): Promise<E.Either<PoolError, A>> =>
    new Promise((resolve, reject) => {
      if (closed) return resolve(E.left(poolClosed))
      if (signal?.aborted) return resolve(E.left(cancelled(signal.reason)))
      const results: unknown[] = []
      let planned: Plan<A>
      let [busy, reported] = [0, 0]

      const leave = (): void => {
        const place = queue.indexOf(operation)
        if (place < 0) return
        queue.splice(place, 1)
        signal?.removeEventListener('abort', onAbort)
        if (place > 0) return
        if (busy > 0) dismiss()
        // An idle pool does not keep the process alive.
        for (const worker of workers) worker.unref()
        queue[0]?.start()
      }
      const fail = (error: PoolError): void => {
        resolve(E.left(error))
        leave()
      }
      const onAbort = (): void => fail(cancelled(signal?.reason))
      const report = (share: number): void => {
        if (share <= reported) return
        try {
          onProgress?.((reported = share))
        } catch (thrown) {
          fail(cancelled(thrown))
        }
      }
      // What a user's dictionary throws passes through, as it does without threads.
      const guarded = (step: () => void): void => {
        try {
          step()
        } catch (thrown) {
          reject(thrown)
          leave()
        }
      }
      const finish = (): void => {
        const value = planned.join(results)
        report(1)
        resolve(E.right(value))
        leave()
      }
      const send = (): void => {
        try {
          for (const job of planned.jobs) {
            const worker = (workers[busy] ??= hire(busy))
            busy++
            worker.ref()
            worker.postMessage(job)
          }
        } catch (thrown) {
          fail(workerFailed(thrown))
        }
      }
      const operation: Operation = {
        fail,
        // Starting in a microtask keeps a long queue of small operations off the stack.
        start: () =>
          queueMicrotask(() =>
            guarded(() => {
              if (queue[0] !== operation) return
              planned = plan()
              if (planned.jobs.length === 0) finish()
              else send()
            }),
          ),
        receive: (thread, reply) => {
          if ('progress' in reply) return reply.progress < 1 ? report(reply.progress) : undefined
          results[thread] = reply.result
          if (--busy === 0) guarded(finish)
        },
      }
      signal?.addEventListener('abort', onAbort)
      if (queue.push(operation) === 1) operation.start()
    })

  const close = async (): Promise<void> => {
    closed = true
    for (const operation of [...queue].reverse()) operation.fail(poolClosed)
    dismiss()
    await stopped
  }

  return { run, close }
}
