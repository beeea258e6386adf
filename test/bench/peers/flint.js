import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { external, succeeds } from './external.js'

const name = 'FLINT'

const compile = (program) => {
  const folder = mkdtempSync(join(tmpdir(), 'lawful-algebra-bench-'))
  process.once('exit', () => rmSync(folder, { recursive: true }))
  const source = fileURLToPath(new URL(`flint/${program}.c`, import.meta.url))
  const binary = join(folder, program)
  execFileSync('cc', ['-O2', source, '-o', binary, '-lflint', '-lgmp'])
  return binary
}

/** Rows as `fmpz_mat_read` takes them. */
export const flintMatrix = (rows) => `${rows.length} ${rows[0].length} ${rows.flat().join(' ')}\n`

/** FLINT as a contender: flint/`program`.c, compiled on demand, reads `input`. */
export const flint = (program, input) =>
  succeeds('cc', ['-fsyntax-only', '-x', 'c', '-'], '#include <flint/flint.h>\n')
    ? external(name, compile(program), [], input)
    : { name, absent: 'it or a C compiler is not installed (Debian: libflint-dev)' }
