import * as E from '#fp/Either'
import { orbit, type Orbit } from '../core/cells'
import { dualEdge, type Edge, NONE, toggle } from '../core/indices'
import { edge as checkEdge, type Surface } from '../core/model'
import { get, type Trie, update } from '../core/trie'
import { type EditRefused, editRefused, type NoSuchCell } from '../errors'

/** The faces or the vertices of a draft. */
export interface Cells {
  /** The left face, or the initial vertex, of an edge. */
  readonly at: (edge: number) => number
  readonly set: (edge: number, cell: number) => void
  /** The positive index of a new cell, which must then be set on an edge. */
  readonly add: () => number
  readonly count: () => number
  /** Drops the last cell, and gives the edge that it was known by. */
  readonly pop: () => number
}

/**
 * A surface under edit. Here an edge index is a flag: the tail of an edge, on its left side. Of its three
 * neighbours, `e ^ 1` is across the edge, `e ^ 3` at the other end, and `corner(e)` on the other edge that
 * meets this face at this vertex. Each step is its own inverse, so edits need no case for orientation.
 */
export interface Draft {
  readonly corner: (edge: number) => number
  /** Makes two flags a corner. With `NONE` for one of them, the other is left free. */
  readonly join: (a: number, b: number) => void
  /** The positive index of a new edge, all of whose entries must then be written. */
  readonly addEdge: () => number
  /** Drops the last edge and gives its positive index. It can still be read. */
  readonly popEdge: () => number
  readonly faces: Cells
  readonly vertices: Cells
}

interface Table {
  readonly trie: Trie
  readonly writes: Map<number, number>
  length: number
}

const tableOf = (trie: Trie): Table => ({ trie, writes: new Map(), length: trie.length })

const read = (table: Table, index: number): number => {
  const written = table.writes.get(index)
  return written === undefined ? get(table.trie, index) : written
}

const commit = ({ trie, length, writes }: Table): Trie => update(trie, length, writes)

const cellsOf = (labels: Table, anchors: Table, mirror: number, touched: number[]): Cells => ({
  at: (edge) => read(labels, edge),
  set: (edge, cell) => {
    labels.writes.set(edge, cell).set(edge ^ mirror, toggle(cell, 1))
    touched.push(edge)
  },
  add: () => {
    anchors.writes.set(anchors.length, NONE)
    return 2 * anchors.length++
  },
  count: () => anchors.length,
  pop: () => read(anchors, --anchors.length),
})

// A cell that lost the edge it was known by has had a corner or a label written, which offers another.
const anchor = (labels: Table, anchors: Table, mirror: number, touched: ReadonlyArray<number>): void => {
  for (const edge of touched) {
    const cell = edge < labels.length ? read(labels, edge) : NONE
    if (cell === NONE) continue
    const known = read(anchors, cell >> 1)
    if (known === NONE || known >= labels.length || read(labels, known) !== (cell & ~1)) {
      anchors.writes.set(cell >> 1, edge ^ (mirror * (cell & 1)))
    }
  }
}

/** Starts an edit. `finish` gives the new surface, and the old one never changes. */
export const open = (surface: Surface): Draft & { readonly finish: () => Surface } => {
  const next = tableOf(surface.next)
  const leftFace = tableOf(surface.leftFace)
  const initial = tableOf(surface.initial)
  const faceEdge = tableOf(surface.faceEdge)
  const vertexEdge = tableOf(surface.vertexEdge)
  const touched: number[] = []
  const point = (from: number, to: number): void => {
    if (from === NONE) return
    next.writes.set(from ^ 3, to)
    touched.push(from)
  }
  return {
    corner: (edge) => read(next, edge ^ 3),
    join: (a, b) => {
      point(a, b)
      point(b, a)
    },
    addEdge: () => (next.length += 4) - 4,
    popEdge: () => (next.length -= 4),
    faces: cellsOf(leftFace, faceEdge, 3, touched),
    vertices: cellsOf(initial, vertexEdge, 1, touched),
    finish: () => {
      leftFace.length = initial.length = next.length
      anchor(leftFace, faceEdge, 3, touched)
      anchor(initial, vertexEdge, 1, touched)
      return {
        _tag: 'Surface',
        next: commit(next),
        leftFace: commit(leftFace),
        initial: commit(initial),
        faceEdge: commit(faceEdge),
        vertexEdge: commit(vertexEdge),
      }
    },
  }
}

const cross = (edge: number): number => dualEdge(edge as Edge)

const crossCells = (cells: Cells): Cells => ({
  at: (edge) => cells.at(cross(edge)),
  set: (edge, cell) => cells.set(cross(edge), cell),
  add: cells.add,
  count: cells.count,
  pop: () => cross(cells.pop()),
})

/** The same draft seen as its dual, so that one algorithm serves an edit and its dual edit. */
export const dualView = (draft: Draft): Draft => ({
  corner: (edge) => cross(draft.corner(cross(edge))),
  join: (a, b) => draft.join(cross(a), cross(b)),
  addEdge: draft.addEdge,
  popEdge: draft.popEdge,
  faces: crossCells(draft.vertices),
  vertices: crossCells(draft.faces),
})

/** The edges that leave the initial vertex of an edge. */
export const star = (draft: Draft, edge: number): Orbit => orbit(edge, (e) => draft.corner(e ^ 1), 1)

/** Why an edit cannot be made. */
export type Reason = EditRefused['reason']

/** An edit that may be refused. */
export type Edit<A = Surface> = (surface: Surface) => E.Either<NoSuchCell | EditRefused, A>

/** Runs a change at an edge, once that is in range. The change gives a reason if it is not allowed. */
export const editAt =
  (name: EditRefused['edit'], edge: Edge, change: (draft: Draft, edge: Edge) => Reason | undefined): Edit =>
  (surface) =>
    E.flatMap(checkEdge(edge)(surface), (e) => {
      const draft = open(surface)
      const reason = change(draft, e)
      return reason === undefined ? E.right(draft.finish()) : E.left(editRefused(name, 'edge', e, reason))
    })
