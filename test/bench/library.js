// The one place that loads the library. LAWFUL_ALGEBRA_DIST names another build to measure.
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'

const dist = process.env.LAWFUL_ALGEBRA_DIST ?? fileURLToPath(new URL('../../dist', import.meta.url))

/** Where the root of the library is. */
export const libraryUrl = pathToFileURL(join(dist, 'index.js')).href

export const library = await import(libraryUrl)

/** The value of an `Either` that must have succeeded. */
export const right = (either) => {
  if (either._tag === 'Left') throw new Error(either.left.message)
  return either.right
}

/** The `parallel` entry of the same build. */
export const loadParallel = () => import(pathToFileURL(join(dist, 'modules/parallel.js')).href)
