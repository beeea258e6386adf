// npm start               solves a Hilbert system in floats, in rationals and modulo a prime,
//                         then a circuit with units and tolerances
// npm start -- FILE.mtx   compares the three arithmetics on the matrix in a Matrix Market file
import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { solveCircuit } from './circuit'
import { compareSolutions } from './compare'
import { type Failure, hilbert, type System, systemOf } from './systems'

// npm runs a script in the package's folder, and says in INIT_CWD where the user was.
const read = (path: string): E.Either<Failure, Uint8Array> =>
  E.tryCatch(
    () => readFileSync(resolve(process.env.INIT_CWD ?? '.', path)),
    (error) => ({ message: `The file cannot be read (${(error as Error).message}).` }),
  )

const choose = (paths: ReadonlyArray<string>): E.Either<Failure, System> => {
  if (paths.length === 0) return hilbert(11)
  if (paths.length > 1 || paths[0].startsWith('-'))
    return E.left({ message: 'Usage: npm start [-- FILE.mtx]' })
  return pipe(
    read(paths[0]),
    E.flatMap(systemOf(paths[0])),
    E.mapLeft(({ message }) => ({ message: `${paths[0]}: ${message}` })),
  )
}

const paths = process.argv.slice(2)
const comparison = pipe(choose(paths), E.flatMap(compareSolutions))
const report = E.sequenceArray(paths.length === 0 ? [comparison, solveCircuit()] : [comparison])
if (E.isRight(report)) {
  console.log(report.right.join('\n\n'))
} else {
  console.error(report.left.message)
  process.exitCode = 1
}
