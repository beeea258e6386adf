// Fresh projects, which install the library with npm as a user would.
import { spawnSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll } from 'vitest'

/** Gives what a command prints, and throws with all its output if it fails. */
export const run = (cwd, command, ...args) => {
  const env = { ...process.env, NODE_PATH: '' }
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, env, encoding: 'utf8' })
  if (status !== 0) throw error ?? new Error(`${command} ${args.join(' ')}\n${stdout}${stderr}`)
  return stdout
}

const scratch = () => {
  const folder = mkdtempSync(join(tmpdir(), 'lawful-algebra-'))
  afterAll(() => rmSync(folder, { recursive: true }))
  return folder
}

/** Packs the present build, and gives the path of the tarball. */
export const pack = () => {
  const folder = scratch()
  const { name, version } = JSON.parse(readFileSync('package.json', 'utf8'))
  run('.', 'npm', 'pack', '--ignore-scripts', '--silent', '--pack-destination', folder)
  return join(folder, `${name}-${version}.tgz`)
}

/** The folder of a new project that holds nothing. */
export const emptyProject = () => {
  const folder = scratch()
  writeFileSync(join(folder, 'package.json'), '{ "private": true }')
  return folder
}

/** Installs packages in a project, and gives its folder. */
export const install = (folder, ...packages) => {
  run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...packages)
  return folder
}

/** Gives what `body` returns in plain Node; it loads modules with `esm` and `cjs`. */
export const evaluate = (folder, body) => {
  const script = `
    import { createRequire } from 'node:module'
    const esm = (name) => import(name)
    const cjs = createRequire(import.meta.url)
    console.log(JSON.stringify(await (async () => { ${body} })()))`
  return JSON.parse(run(folder, process.execPath, '--input-type=module', '-e', script))
}
