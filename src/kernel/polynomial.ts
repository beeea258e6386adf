// Polynomials modulo a prime up to `MAX_WORD_MODULUS`, worked on in the workspace.
import { invertModulo, multiplyModulo } from './modular'
import { nearest } from './primitives'
import { reserve, withWorkspace, type Workspace } from './workspace'

/** Residues of either sign, nearest zero: lowest first, and never ending in zero. */
export type Words = ReadonlyArray<number>

/** Up to this modulus a product of two residues is exact; past it, one factor is split at 16 bits. */
export const MAX_UNSPLIT_MODULUS = 2 ** 26

interface Span {
  readonly at: number
  length: number
}

const load = (workspace: Workspace, words: Words): Span => {
  const at = reserve(workspace, words.length)
  workspace.heap.set(words, at)
  return { at, length: words.length }
}

const read = ({ heap }: Workspace, at: number, length: number): number[] => {
  const words: number[] = []
  for (let i = 0; i < length; i++) words.push(heap[at + i])
  return words
}

const addMultiple = (workspace: Workspace, y: number, x: Span, factor: number, prime: number): void => {
  const high = prime > MAX_UNSPLIT_MODULUS ? nearest(factor / 65536) : 0
  workspace.primitives.addMultipleModulo(y, x.at, high, factor - high * 65536, x.length, prime)
}

// Shrinks `a` to the remainder, and leaves the quotient in place of the terms that it cancels.
const divideInPlace = (workspace: Workspace, a: Span, b: Span, prime: number): void => {
  const { heap } = workspace
  const lower: Span = { at: b.at, length: b.length - 1 }
  const inverse = invertModulo(heap[b.at + lower.length], prime)
  for (let top = a.at + a.length - 1; top >= a.at + lower.length; top--) {
    const factor = (heap[top] = multiplyModulo(heap[top], inverse, prime))
    if (factor !== 0) addMultiple(workspace, top - lower.length, lower, -factor, prime)
  }
  a.length = Math.min(a.length, lower.length)
  while (a.length > 0 && heap[a.at + a.length - 1] === 0) a.length--
}

/** The multiple by a residue that is not zero. */
export const scaleWords = (a: Words, factor: number, prime: number): number[] =>
  a.map((x) => multiplyModulo(x, factor, prime))

/** The product, term by term: O(mn). */
export const multiplyWords = (a: Words, b: Words, prime: number): number[] => {
  if (a.length > b.length) return multiplyWords(b, a, prime)
  if (a.length === 0) return []
  return withWorkspace((workspace) => {
    const length = a.length + b.length - 1
    const longer = load(workspace, b)
    const at = reserve(workspace, length)
    workspace.heap.fill(0, at, at + length)
    for (let i = 0; i < a.length; i++) if (a[i] !== 0) addMultiple(workspace, at + i, longer, a[i], prime)
    return read(workspace, at, length)
  })
}

/** The quotient and the remainder, for `b` not zero. */
export const divideWords = (a: Words, b: Words, prime: number): readonly [number[], number[]] =>
  withWorkspace((workspace) => {
    const rest = load(workspace, a)
    divideInPlace(workspace, rest, load(workspace, b), prime)
    return [
      read(workspace, rest.at + b.length - 1, a.length - b.length + 1),
      read(workspace, rest.at, rest.length),
    ]
  })

/** The monic greatest common divisor, by Euclid's algorithm: O(mn). */
export const gcdOfWords = (a: Words, b: Words, prime: number): number[] =>
  withWorkspace((workspace) => {
    let previous = load(workspace, a)
    let current = load(workspace, b)
    while (current.length > 0) {
      const rest = previous
      divideInPlace(workspace, rest, current, prime)
      previous = current
      current = rest
    }
    const last = read(workspace, previous.at, previous.length)
    return last.length === 0 ? last : scaleWords(last, invertModulo(last[last.length - 1], prime), prime)
  })
