import assert from 'node:assert'
import { readdirSync } from 'node:fs'
import { createRequire } from 'node:module'
import fc from 'fast-check'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as O from 'fp-ts/lib/Option.js'
import * as library from 'lawful-algebra'
import * as Laws from 'lawful-algebra/laws'
import * as Parallel from 'lawful-algebra/parallel'
import ts from 'typescript'
import { describe, it } from 'vitest'
import { pages, PROGRAM, snippets } from './pages'

const nodeRequire = createRequire(import.meta.url)
const load = (name) => {
  if (name === 'lawful-algebra/laws') return Laws
  if (name === 'lawful-algebra/parallel') return Parallel
  if (name === 'lawful-algebra') return library
  return name.startsWith('lawful-algebra/') ? library[name.split('/')[1]] : nodeRequire(name)
}

const run = (code, scope) => {
  const compilerOptions = { module: 'commonjs', target: 'es2022' }
  const { outputText } = ts.transpileModule(code, { compilerOptions })
  const names = { ...scope, require: load, exports: {} }
  return new Function(...Object.keys(names), `return (async () => {${outputText}})()`)(
    ...Object.values(names),
  )
}

const files = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => `${folder}/${name}`)

describe('doc comments', () => {
  const sources = [...files('src', '.ts'), ...files('laws', '.ts')]
  it.each(snippets(sources, /@example\n([\s\S]*?)(?=\*\/|\* @)/g))('$place', ({ code }) => {
    assert.match(code, /assert/, 'An example shows its result with an assertion')
    return run(code.replace(/^ *\* ?/gm, ''), { ...library, Laws, Parallel, assert, fc, pipe, E, O })
  })
})

describe('manual', () => {
  it.each(snippets(pages, PROGRAM))('$place', ({ code }) => {
    assert.match(code, /assert/, 'An example shows its result with an assertion')
    return run(code, {})
  })
})
