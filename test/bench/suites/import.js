import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { compare, exactly } from '../compare.js'
import { libraryUrl } from '../library.js'

// Each sample is a new process, which times the import alone and then uses what it loaded.
const importing = (name, specifier, use) => ({
  name,
  sample: () => {
    const script = `
      const start = performance.now()
      const loaded = await import(${JSON.stringify(specifier)})
      console.log(JSON.stringify([performance.now() - start, ${use}]))`
    const cwd = fileURLToPath(new URL('..', import.meta.url))
    const [ms, answer] = JSON.parse(
      execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd }),
    )
    return { ms, answer: () => [answer] }
  },
})

export default {
  'the root, in a new process': () =>
    compare({
      ours: importing('ours', libraryUrl, 'loaded.Float64.Field.add(1, 2)'),
      peers: [[importing('numpy-ts', 'numpy-ts', 'loaded.sum(loaded.array([1, 2]))'), 1]],
      agree: exactly,
    }),
}
