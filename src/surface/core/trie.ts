const BITS = 5
const WIDTH = 1 << BITS
const MASK = WIDTH - 1

// Leaves hold integers and branches hold nodes; the depth tells which is which.
type Node = Array<Node | number | null>

/**
 * A persistent vector of integers: a 32-way trie whose absent subtrees read from `base`, which never
 * changes. So a vector is made from an array in O(1), and a write copies one path.
 */
export interface Trie {
  readonly length: number
  readonly base: Int32Array
  readonly shift: number
  readonly root: Node | null
}

/** Takes `base` over: the caller must not write to it again. */
export const fromArray = (base: Int32Array): Trie => {
  let shift = 0
  while (base.length > WIDTH * 2 ** shift) shift += BITS
  return { length: base.length, base, shift, root: null }
}

/** The entry at an index in range: O(log n). */
export const get = (trie: Trie, index: number): number => {
  let node = trie.root
  for (let shift = trie.shift; node !== null; shift -= BITS) {
    if (shift === 0) return node[index & MASK] as number
    node = node[(index >>> shift) & MASK] as Node | null
  }
  return trie.base[index]
}

/** A fresh array of all the entries: O(n). */
export const toArray = (trie: Trie): Int32Array => {
  const entries = new Int32Array(trie.length)
  entries.set(trie.base.subarray(0, trie.length))
  const visit = (node: Node | null, shift: number, start: number): void => {
    if (node === null) return
    for (let k = 0, index = start; k < WIDTH && index < trie.length; k++, index += 1 << shift) {
      if (shift === 0) entries[index] = node[k] as number
      else visit(node[k] as Node | null, shift - BITS, index)
    }
  }
  visit(trie.root, trie.shift, 0)
  return entries
}

const emptyBranch = (): Node => new Array<null>(WIDTH).fill(null)

const leafOf = (base: Int32Array, start: number): Node => {
  const leaf = new Array<number>(WIDTH)
  for (let k = 0; k < WIDTH; k++) leaf[k] = start + k < base.length ? base[start + k] : 0
  return leaf
}

/**
 * A version of another length with some entries replaced; those past the old length must be among them.
 * A node is copied once, however many writes pass through it.
 */
export const update = (trie: Trie, length: number, writes: ReadonlyMap<number, number>): Trie => {
  if (writes.size === 0 && length === trie.length) return trie
  let { root, shift } = trie
  for (; length > WIDTH * 2 ** shift; shift += BITS) {
    if (root !== null) root = Object.assign(emptyBranch(), [root])
  }
  const copy = (node: Node | null, level: number, index: number): Node =>
    node !== null ? node.slice() : level === 0 ? leafOf(trie.base, index & ~MASK) : emptyBranch()
  const top = copy(root, shift, 0)
  writes.forEach((value, index) => {
    if (index >= length) return
    let node = top
    let old = root
    for (let level = shift; level > 0; level -= BITS) {
      const k = (index >>> level) & MASK
      old = old === null ? null : (old[k] as Node | null)
      if (node[k] === old) node[k] = copy(old, level - BITS, index)
      node = node[k] as Node
    }
    node[index & MASK] = value
  })
  return { length, base: trie.base, shift, root: top }
}
