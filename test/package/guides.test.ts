import { resolve } from 'node:path'
import ts from 'typescript'
import { expect, it } from 'vitest'
import { pages, PROGRAM, read, snippets } from '../docs/pages'

it('compiles the examples of the README and the guides under strict TypeScript', () => {
  const typed = pages.filter((page) => /README|guide-/.test(page))
  const examples = new Map(snippets(typed, PROGRAM).map(({ place, code }) => [resolve(`${place}.ts`), code]))
  expect(examples.size).toBeGreaterThanOrEqual(typed.length)

  const { options } = ts.parseJsonConfigFileContent(JSON.parse(read('tsconfig.json')), ts.sys, resolve('.'))
  const host = ts.createCompilerHost(options)
  host.readFile = (path) => examples.get(resolve(path)) ?? ts.sys.readFile(path)
  const program = ts.createProgram([...examples.keys()], options, host)

  const diagnostics = [...examples.keys()].flatMap((path) => {
    const file = program.getSourceFile(path)
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]
  })
  expect(ts.formatDiagnostics(diagnostics, host)).toBe('')
})
