import { execFileSync, spawnSync } from 'node:child_process'

/** Whether a command runs and succeeds. */
export const succeeds = (command, args, input) => spawnSync(command, args, { input }).status === 0

/**
 * A contender in a process of its own, which times itself so that start-up and parsing do not count.
 * It prints the milliseconds of one run, then its answer, one entry a line.
 */
export const external = (name, command, args, input) => ({
  name,
  sample: () => {
    const output = execFileSync(command, args, { input, encoding: 'utf8', maxBuffer: 2 ** 30 })
    const [ms, ...answer] = output.trim().split(/\r?\n/)
    if (!(Number(ms) > 0)) throw new Error(`${name} printed no time: ${output.slice(0, 200)}`)
    return { ms: Number(ms), answer: () => answer }
  },
})
