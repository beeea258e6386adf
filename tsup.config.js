import { readdirSync } from 'node:fs'
import { basename } from 'node:path'
import { defineConfig } from 'tsup'

// Every PascalCase file is a public module with a subpath of its own.
const modules = readdirSync('src', { recursive: true })
  .filter((path) => /^[A-Z]\w*\.ts$/.test(basename(path)))
  .map((path) => [`modules/${basename(path, '.ts')}`, `src/${path}`])

export default defineConfig({
  entry: { index: 'src/index.ts', 'modules/laws': 'laws/index.ts', ...Object.fromEntries(modules) },
  format: ['esm', 'cjs'],
  target: 'es2022',
  platform: 'neutral',
  splitting: true,
  clean: true,
  external: [/^#fp\//],
  dts: { compilerOptions: { ignoreDeprecations: '6.0' } },
})
