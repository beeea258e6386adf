import { external, succeeds } from './external.js'

const name = 'PARI/GP'
const options = ['--quiet', '--fast', '--default', 'nbthreads=1', '--default', 'parisize=512M']

/** Rows in GP's syntax. */
export const gpMatrix = (rows) => `[${rows.map((row) => row.join(',')).join(';')}]`

/** PARI/GP as a contender: it runs `setup`, then times `expression`, whose value is a vector. */
export const pari = (setup, expression) => {
  if (!succeeds('gp', ['--version-short'])) return { name, absent: 'gp is not installed (Debian: pari-gp)' }
  // Its clock counts whole milliseconds, so quick work is repeated.
  const script = `${setup};
    runs = 0; start = getwalltime();
    until(getwalltime() - start >= 100, result = ${expression}; runs++);
    printf("%.6f\\n", (getwalltime() - start) / runs);
    for(i = 1, #result, print(result[i]));
  `
  return external(name, 'gp', options, script)
}
