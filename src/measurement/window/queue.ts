// A persistent queue as a row of perfect trees, each aligned to a multiple of its size and holding its own total.
// The shape depends only on the indices held, so a queue that is rebuilt rounds as the first one did.
import { merge } from '../statistic/fold'

interface Indexed {
  readonly index: number
}

/** A perfect tree. */
export interface Block<T> {
  readonly first: T
  readonly size: number
  readonly total: unknown
  readonly left: Block<T> | undefined
  readonly right: Block<T> | undefined
}

/** At most 2·log₂ n blocks, oldest first. */
export type Queue<T> = ReadonlyArray<Block<T>>

type Concat = (a: unknown, b: unknown) => unknown

/** Adds the item with the next index, and its part of the total: O(log n). */
export const push = <T extends Indexed>(
  concat: Concat,
  queue: Queue<T>,
  item: T,
  part: unknown,
): Queue<T> => {
  let right: Block<T> = { first: item, size: 1, total: part, left: undefined, right: undefined }
  let kept = queue.length
  for (; kept > 0; kept--) {
    const left = queue[kept - 1]
    if (left.size !== right.size || left.first.index % (2 * left.size) !== 0) break
    right = {
      first: left.first,
      size: 2 * left.size,
      total: merge(concat, left.total, right.total),
      left,
      right,
    }
  }
  const blocks = queue.slice(0, kept)
  blocks.push(right)
  return blocks
}

/** Drops the oldest item: O(log n). */
export const shift = <T>(queue: Queue<T>): Queue<T> => {
  const blocks = queue.slice(1)
  for (let block = queue[0]; block.left !== undefined; block = block.left)
    blocks.unshift(block.right as Block<T>)
  return blocks
}

/** The total of all items: O(log n). */
export const totalOf = <T>(concat: Concat, queue: Queue<T>): unknown =>
  queue.reduce((total: unknown, block) => merge(concat, total, block.total), undefined)

/** The items, oldest first. */
export const itemsOf = <T>(queue: Queue<T>): Array<T> => {
  const items: Array<T> = []
  const visit = ({ first, left, right }: Block<T>): void => {
    if (left === undefined || right === undefined) items.push(first)
    else [left, right].forEach(visit)
  }
  queue.forEach(visit)
  return items
}
