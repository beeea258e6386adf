import { existsSync, readdirSync } from 'node:fs'
import { dirname, join } from 'node:path'
import * as library from 'lawful-algebra'
import { expect, it } from 'vitest'
import { chart } from '../bench/chart.js'
import { pages, read, topics } from './pages'

const captures = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1])
const prose = (page) => read(page).replace(/^```[\s\S]*?^```/gm, '')
const links = (page) => captures(prose(page).replace(/`[^`\n]*`/g, ''), /\]\((?!https?:)([^)\s]+)\)/g)

// As GitHub makes them.
const anchors = (page) =>
  captures(prose(page), /^#+ (.*)$/gm).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{Nd} _-]/gu, '')
      .replaceAll(' ', '-'),
  )

const resolves = (page, link) => {
  const [path, anchor] = link.split('#')
  const target = path === '' ? page : join(dirname(page), path)
  return existsSync(target) && (anchor === undefined || anchors(target).includes(anchor))
}

const isExported = (name) => name.split('.').reduce((owner, key) => owner?.[key], library) !== undefined

it.each(pages)('%s has no broken link', (page) => {
  expect(links(page).filter((link) => !resolves(page, link))).toEqual([])
})

it('lists every page once in the table of the README', () => {
  expect(captures(read('README.md'), /^\|.*\]\((docs\/[^)]+)\)/gm).sort()).toEqual([...topics].sort())
})

it('maps Java names to names that exist', () => {
  const ours = captures(read('docs/from-java.md'), /^\|.*\|(.*)\|$/gm)
  const names = captures(ours.join('\n'), /`(.*?)`/g)
  expect(names.length).toBeGreaterThan(100)
  expect(names.filter((name) => !isExported(name))).toEqual([])
})

it('names in its prose only members that exist', () => {
  const missing = pages
    .filter((page) => page !== 'docs/from-java.md')
    .flatMap((page) =>
      captures(prose(page), /`([A-Z]\w+\.[a-z]\w*)/g)
        .filter((name) => name.split('.')[0] in library && !isExported(name))
        // A dictionary's member, as in `Field.toDecimal`, shares its prefix with the module of its class.
        .filter((name) => !/^(Field|EuclideanRing)\./.test(name))
        .map((name) => `${page}: ${name}`),
    )
  expect(missing).toEqual([])
})

it('has a chart that shows the tables of benchmarks', () => {
  expect(read('docs/images/benchmarks.svg')).toBe(chart(read('docs/benchmarks.md')))
})

it('leaves no file in docs/examples without a test that loads it', () => {
  const tests = readdirSync('test')
    .filter((folder) => folder !== 'bench' && !folder.includes('.'))
    .flatMap((folder) => readdirSync(`test/${folder}`).map((name) => `test/${folder}/${name}`))
    .filter((path) => path.endsWith('.test.ts'))
  const loaded = new Set(tests.flatMap((path) => captures(read(path), /docs\/examples\/(\w+)/g)))
  for (const name of loaded)
    for (const next of captures(read(`docs/examples/${name}.ts`), /from '\.\/(\w+)'/g)) loaded.add(next)
  expect([...loaded].map((name) => `${name}.ts`).sort()).toEqual(readdirSync('docs/examples').sort())
})
