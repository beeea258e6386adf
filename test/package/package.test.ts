// Installs the built files in an empty project, and loads them in plain Node as a user would.
import { execFileSync } from 'node:child_process'
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  symlinkSync,
  cpSync,
  readFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join, resolve } from 'node:path'
import * as source from 'lawful-algebra'
import * as sourceLaws from 'lawful-algebra/laws'
import { afterAll, describe, expect, it } from 'vitest'

const manifest = JSON.parse(readFileSync('package.json', 'utf8'))
const modules = readdirSync('src', { recursive: true })
  .filter((path) => /^[A-Z]\w*\.ts$/.test(basename(path)))
  .map((path) => basename(path, '.ts'))

const scratch = mkdtempSync(join(tmpdir(), 'lawful-algebra-'))
afterAll(() => rmSync(scratch, { recursive: true }))

// A project that holds the published files and the given dependencies, and nothing else.
const project = (name, dependencies) => {
  const folder = join(scratch, name)
  const installed = join(folder, 'node_modules', manifest.name)
  mkdirSync(installed, { recursive: true })
  for (const path of ['package.json', ...manifest.files])
    cpSync(path, join(installed, path), { recursive: true })
  for (const dependency of dependencies) {
    symlinkSync(resolve('node_modules', dependency), join(folder, 'node_modules', dependency), 'junction')
  }
  return { folder, installed }
}

const dependencies = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })
const full = project('full', dependencies)
const withoutFastCheck = project(
  'lean',
  dependencies.filter((name) => name !== 'fast-check'),
)

// Gives what `body` returns; it loads modules with `esm` and `cjs`.
const evaluate = ({ folder }, body) => {
  const script = `
    import { createRequire } from 'node:module'
    const esm = (name) => import(name)
    const cjs = createRequire(import.meta.url)
    console.log(JSON.stringify(await (async () => { ${body} })()))`
  const env = { ...process.env, NODE_PATH: '' }
  return JSON.parse(
    execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd: folder, env }),
  )
}

const names = (namespace) => Object.keys(namespace).sort()

describe.each([
  ['esm', 'cjs', 'import'],
  ['cjs', 'esm', 'require'],
])('%s', (load, other, condition) => {
  it('has every namespace at the root, without fast-check installed', () => {
    const loaded = evaluate(withoutFastCheck, `return Object.keys(await ${load}('lawful-algebra')).sort()`)
    expect(loaded).toEqual(names(source))
  })

  it('gives the very same values at each subpath as at the root', () => {
    const loaded = evaluate(
      withoutFastCheck,
      `const root = await ${load}('lawful-algebra')
      const shared = {}
      for (const name of ${JSON.stringify(modules)}) {
        const module = await ${load}('lawful-algebra/' + name)
        shared[name] = Object.keys(module).sort().map((key) => module[key] === root[name]?.[key] && key)
      }
      return shared`,
    )
    // A module of types alone has no namespace.
    expect(loaded).toEqual(Object.fromEntries(modules.map((name) => [name, names(source[name] ?? {})])))
    expect(modules).toEqual(expect.arrayContaining(names(source)))
  })

  it('has types for every entry', () => {
    const paths = [...modules, 'laws'].map((name) =>
      manifest.exports['./*'][condition].types.replace('*', name),
    )
    const missing = [manifest.exports['.'][condition].types, ...paths].filter(
      (path) => !existsSync(join(full.installed, path)),
    )
    expect(missing).toEqual([])
  })

  it('runs the laws', () => {
    const loaded = evaluate(
      full,
      `const Laws = await ${load}('lawful-algebra/laws')
      const { Rational } = await ${load}('lawful-algebra')
      const fc = await ${load}('fast-check')
      const rules = Laws.field(Rational.Field, fc.bigInt().map(Rational.Field.fromInteger))
      return { names: Object.keys(Laws).sort(), passed: Laws.check(rules, { seed: 1 }).passed }`,
    )
    expect(loaded).toEqual({ names: names(sourceLaws), passed: true })
  })

  it(`takes matrices and dictionaries from the ${other} build`, () => {
    const solutions = evaluate(
      withoutFastCheck,
      `const here = await ${load}('lawful-algebra')
      const there = await ${other}('lawful-algebra')
      const file = '%%MatrixMarket matrix array real general\\n2 2\\n2\\n0\\n1\\n4\\n'
      return ['Float64', 'Rational'].map((name) => {
        const F = there[name].Field
        const a = there.MatrixMarket.parseDense(F)(file).right
        return here.Matrix.solve(F)(a, [F.one, F.one]).right.map(here[name].Show.show)
      })`,
    )
    expect(solutions).toEqual([
      ['0.375', '0.25'],
      ['3/8', '1/4'],
    ])
  })
})
