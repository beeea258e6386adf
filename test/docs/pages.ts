import { readdirSync, readFileSync } from 'node:fs'

export const read = (path) => readFileSync(path, 'utf8')

export const topics = readdirSync('docs')
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`)

export const pages = ['README.md', ...topics]

// A page's examples bring their own imports. One fenced as `ts fragment` is not a whole program.
export const PROGRAM = /^```ts\n([\s\S]*?)^```/gm

export const snippets = (paths, pattern) =>
  paths.flatMap((path) => {
    const text = read(path)
    return [...text.matchAll(pattern)].map((match) => ({
      place: `${path}:${text.slice(0, match.index).split('\n').length}`,
      code: match[1],
    }))
  })
