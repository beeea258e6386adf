// The one place that loads the library. LAWFUL_ALGEBRA_DIST names another build to measure.
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'

const dist = process.env.LAWFUL_ALGEBRA_DIST ?? fileURLToPath(new URL('../../dist', import.meta.url))

export const library = await import(pathToFileURL(join(dist, 'index.js')).href)

/** The value of an `Either` that must have succeeded. */
export const right = (either) => {
  if (either._tag === 'Left') throw new Error(either.left.message)
  return either.right
}
