// Bundles small programs against the installed tarball. Each keeps a whole namespace, which is the worst case.
import { runInNewContext } from 'node:vm'
import { buildSync } from 'esbuild'
import { describe, expect, it } from 'vitest'
import { emptyProject, install, pack } from './project'

const folder = install(emptyProject(), pack())

const bundle = (importOf, name) => {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents: `${importOf(name)}\nglobalThis.kept = ${name}`, resolveDir: folder },
    absWorkingDir: folder,
    bundle: true,
    minify: true,
    write: false,
    metafile: true,
  })
  const [{ text, contents }] = outputFiles
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs)
  const packages = inputs
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .flatMap(([path]) => path.match(/(?<=node_modules\/)[^/]+/) ?? [])
  return { text, bytes: contents.length, packages: [...new Set(packages)].sort() }
}

describe.each([
  ['the root', (name) => `import { ${name} } from 'lawful-algebra'`],
  ['a subpath', (name) => `import * as ${name} from 'lawful-algebra/${name}'`],
])('a bundle from %s', (_, importOf) => {
  it('of Rational is under 10 kB, and works', () => {
    const { text, bytes } = bundle(importOf, 'Rational')
    expect(bytes).toBeLessThan(10_000)
    expect(runInNewContext(`${text}; kept.Show.show(kept.make(6n, -4n).right)`)).toBe('-3/2')
  })

  it('of Matrix holds no units, io-ts or file libraries', () => {
    const { text, packages } = bundle(importOf, 'Matrix')
    expect(packages).toEqual(['fp-ts', 'lawful-algebra'])
    const catalogue = bundle(importOf, 'Units').text
    for (const unit of ['metre', 'kelvin', 'pascal']) {
      expect([unit, catalogue.includes(unit), text.includes(unit)]).toEqual([unit, true, false])
    }
  })
})
