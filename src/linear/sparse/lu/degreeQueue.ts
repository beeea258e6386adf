/** Vertices in buckets by degree, as doubly linked lists. */
export interface DegreeQueue {
  readonly first: Int32Array
  readonly next: Int32Array
  readonly previous: Int32Array
  least: number
}

/** An empty queue for vertices and degrees below n. */
export const makeDegreeQueue = (n: number): DegreeQueue => {
  const [first, next, previous] = [0, 1, 2].map(() => new Int32Array(n).fill(-1))
  return { first, next, previous, least: 0 }
}

/** Adds a vertex: O(1). */
export const insert = (queue: DegreeQueue, vertex: number, degree: number): void => {
  const { first, next, previous } = queue
  next[vertex] = first[degree]
  previous[vertex] = -1
  if (first[degree] >= 0) previous[first[degree]] = vertex
  first[degree] = vertex
  queue.least = Math.min(queue.least, degree)
}

/** Takes out a vertex that was added with this degree: O(1). */
export const remove = ({ first, next, previous }: DegreeQueue, vertex: number, degree: number): void => {
  if (next[vertex] >= 0) previous[next[vertex]] = previous[vertex]
  if (previous[vertex] >= 0) next[previous[vertex]] = next[vertex]
  else first[degree] = next[vertex]
}

/** Takes out a vertex of least degree, from a queue that is not empty. */
export const takeLeast = (queue: DegreeQueue): number => {
  while (queue.first[queue.least] < 0) queue.least++
  const vertex = queue.first[queue.least]
  remove(queue, vertex, queue.least)
  return vertex
}
