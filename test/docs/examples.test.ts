import assert from 'node:assert'
import { readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import fc from 'fast-check'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as O from 'fp-ts/lib/Option.js'
import * as library from 'lawful-algebra'
import * as Laws from 'lawful-algebra/laws'
import ts from 'typescript'
import { describe, it } from 'vitest'

const nodeRequire = createRequire(import.meta.url)
const load = (name) => {
  if (name === 'lawful-algebra/laws') return Laws
  if (name === 'lawful-algebra') return library
  return name.startsWith('lawful-algebra/') ? library[name.split('/')[1]] : nodeRequire(name)
}

const run = (code, scope) => {
  const compilerOptions = { module: 'commonjs', target: 'es2022' }
  const { outputText } = ts.transpileModule(code, { compilerOptions })
  const names = { ...scope, require: load, exports: {} }
  new Function(...Object.keys(names), `{${outputText}}`)(...Object.values(names))
}

const files = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => `${folder}/${name}`)

const snippets = (paths, pattern) =>
  paths.flatMap((path) => {
    const text = readFileSync(path, 'utf8')
    return [...text.matchAll(pattern)].map((match) => ({
      place: `${path}:${text.slice(0, match.index).split('\n').length}`,
      code: match[1],
    }))
  })

describe('doc comments', () => {
  const sources = [...files('src', '.ts'), ...files('laws', '.ts')]
  it.each(snippets(sources, /@example\n([\s\S]*?)(?=\*\/|\* @)/g))('$place', ({ code }) => {
    assert.match(code, /assert/, 'An example shows its result with an assertion')
    run(code.replace(/^ *\* ?/gm, ''), { ...library, Laws, assert, fc, pipe, E, O })
  })
})

// A page's examples bring their own imports. One fenced as `ts fragment` is not a whole program.
describe('manual', () => {
  it.each(snippets(['README.md', ...files('docs', '.md')], /^```ts\n([\s\S]*?)^```/gm))(
    '$place',
    ({ code }) => {
      assert.match(code, /assert/, 'An example shows its result with an assertion')
      run(code, {})
    },
  )
})
