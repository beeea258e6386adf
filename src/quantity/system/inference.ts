// The units of a linear system. Equations and unknowns are the nodes of a graph, and each entry that has a
// say is an edge: entry · unknown must convert to the unit of the equation. The right-hand side is one more
// column, whose unknown is the number one.
import { isCompatible } from '../../unit/model/conversion'
import { div, mul, one } from '../../unit/model/product'
import type { Unit } from '../../unit/model/unit'

/** An entry whose unit counts. Column `size` is the right-hand side. */
export interface Entry {
  readonly row: number
  readonly column: number
  readonly unit: Unit
}

/** A unit for every equation and unknown, from a spanning forest of the entries. */
export interface Inference {
  readonly equations: ReadonlyArray<Unit>
  readonly unknowns: ReadonlyArray<Unit>
  /** The first unknown that no chain of entries ties to the right-hand side. */
  readonly free: number | undefined
  /** A cycle of entries whose units contradict each other; empty if there is none. */
  readonly conflict: ReadonlyArray<Entry>
}

/** Infers units breadth first from the right-hand side, so that they are as short as can be: O(entries). */
export const infer = (size: number, entries: ReadonlyArray<Entry>): Inference => {
  // Nodes below `size` are equations; the columns follow.
  const edges = Array.from({ length: 2 * size + 1 }, (): Entry[] => [])
  for (const entry of entries) {
    edges[entry.row].push(entry)
    edges[size + entry.column].push(entry)
  }
  const units = new Array<Unit>(edges.length)
  const reachedBy = new Array<Entry | undefined>(edges.length)
  const across = (node: number, entry: Entry): number => (node < size ? size + entry.column : entry.row)

  const spread = (root: number): void => {
    units[root] = one
    const queue = [root]
    for (const node of queue) {
      for (const entry of edges[node]) {
        const next = across(node, entry)
        if (units[next] !== undefined) continue
        units[next] = node < size ? div(units[node], entry.unit) : mul(entry.unit, units[node])
        reachedBy[next] = entry
        queue.push(next)
      }
    }
  }
  spread(2 * size)
  const free = Array.from({ length: size }, (_, j) => j).find((j) => units[size + j] === undefined)
  for (let node = 0; node < edges.length; node++) if (units[node] === undefined) spread(node)

  const cycleThrough = (closing: Entry): ReadonlyArray<Entry> => {
    const cycle = new Set([closing])
    for (let node of [closing.row, size + closing.column]) {
      for (let entry = reachedBy[node]; entry !== undefined; entry = reachedBy[node]) {
        // The stretch that both paths to the root share is no part of the cycle.
        if (!cycle.delete(entry)) cycle.add(entry)
        node = across(node, entry)
      }
    }
    return [...cycle]
  }
  const misfit = entries.find(
    ({ row, column, unit }) => !isCompatible(mul(unit, units[size + column]), units[row]),
  )
  return {
    equations: units.slice(0, size),
    unknowns: units.slice(size),
    free,
    conflict: misfit === undefined ? [] : cycleThrough(misfit),
  }
}

/** The entries of a conflict without any one of which all others agree. */
export const culprits = (
  size: number,
  entries: ReadonlyArray<Entry>,
  conflict: ReadonlyArray<Entry>,
): ReadonlyArray<Entry> => {
  const found: Entry[] = []
  let [suspect, ...others] = conflict
  while (suspect !== undefined) {
    const remaining = new Set(
      infer(
        size,
        entries.filter((entry) => entry !== suspect),
      ).conflict,
    )
    if (remaining.size === 0) found.push(suspect)
    // A culprit lies on every contradictory cycle.
    ;[suspect, ...others] = remaining.size === 0 ? others : others.filter((entry) => remaining.has(entry))
  }
  return found
}
