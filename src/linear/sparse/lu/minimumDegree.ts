// Approximate minimum degree, after Amestoy, Davis and Duff (1996). An eliminated vertex lives on as the
// clique of its neighbours, so the graph never grows. Vertices with the same neighbours merge into one.
import type { Pattern } from '../storage'
import { makeDegreeQueue } from './degreeQueue'

/**
 * An order of the chosen vertices of an undirected graph that causes little fill, or undefined as soon as
 * it would leave more than `maxEdges` edges. The graph is used up.
 */
export const minimumDegree = (
  { starts, indices: links }: Pattern,
  chosen: ReadonlyArray<number>,
  maxEdges: number,
): number[] | undefined => {
  const n = starts.length - 1
  const ends = starts.slice(1)
  // A vertex stands for `weight` original ones, chained by `follower`; it has none once it is gone.
  const [weight, degree, cliqueWeight, outside, hash] = [0, 1, 2, 3, 4].map(() => new Int32Array(n))
  const [follower, last, seenBy, bucket, nextInBucket, comparedWith] = [0, 1, 2, 3, 4, 5].map(() =>
    new Int32Array(n).fill(-1),
  )
  const cliques = new Array<number[] | undefined>(n).fill(undefined)
  const queue = makeDegreeQueue(n)
  const order: number[] = []

  const merge = (into: number, v: number): void => {
    follower[last[into]] = v
    last[into] = last[v]
    weight[into] += weight[v]
    weight[v] = 0
  }

  // The neighbours of the pivot, direct or through cliques, which the new clique absorbs.
  const gather = (pivot: number): number[] => {
    const members: number[] = []
    const add = (v: number): void => {
      if (weight[v] === 0 || seenBy[v] === pivot) return
      seenBy[v] = pivot
      members.push(v)
      queue.remove(v, degree[v])
    }
    seenBy[pivot] = pivot
    for (let p = starts[pivot]; p < ends[pivot]; p++) {
      const clique = cliques[links[p]]
      if (clique === undefined) add(links[p])
      else for (let k = 0; k < clique.length; k++) add(clique[k])
      cliques[links[p]] = undefined
    }
    return members
  }

  // How much of each clique that touches the new one lies outside it.
  const measureCliques = (pivot: number, members: ReadonlyArray<number>): void => {
    for (const v of members) {
      for (let p = starts[v]; p < ends[v]; p++) {
        const c = links[p]
        if (cliques[c] === undefined) continue
        outside[c] = (seenBy[c] === pivot ? outside[c] : cliqueWeight[c]) - weight[v]
        seenBy[c] = pivot
      }
    }
  }

  // Replaces the links that the new clique covers by one to it, and bounds the degree outside it.
  const relink = (pivot: number, v: number): void => {
    let end = starts[v]
    let beyond = 0
    let sum = 0
    for (let p = end; p < ends[v]; p++) {
      const u = links[p]
      const gain = cliques[u] !== undefined ? outside[u] : seenBy[u] === pivot ? 0 : weight[u]
      if (gain === 0) cliques[u] = undefined
      else {
        beyond += gain
        sum = (sum + u) | 0
        links[end++] = u
      }
    }
    if (beyond === 0) return merge(pivot, v)
    links[end] = pivot
    ends[v] = end + 1
    degree[v] = Math.min(degree[v], beyond)
    hash[v] = (sum & 0x7fffffff) % n
    nextInBucket[v] = bucket[hash[v]]
    bucket[hash[v]] = v
  }

  let comparison = 0
  const mergeTwins = (key: number): void => {
    for (let v = bucket[key]; v >= 0 && nextInBucket[v] >= 0; v = nextInBucket[v]) {
      if (weight[v] === 0) continue
      comparison++
      for (let p = starts[v]; p < ends[v]; p++) comparedWith[links[p]] = comparison
      for (let u = nextInBucket[v]; u >= 0; u = nextInBucket[u]) {
        let same = weight[u] > 0 && ends[u] - starts[u] === ends[v] - starts[v]
        for (let p = starts[u]; same && p < ends[u]; p++) same = comparedWith[links[p]] === comparison
        if (same) merge(v, u)
      }
    }
    bucket[key] = -1
  }

  // Gives the number of edges at the vertices that it takes out.
  const eliminate = (pivot: number): number => {
    const members = gather(pivot)
    measureCliques(pivot, members)
    for (const v of members) relink(pivot, v)
    for (const v of members) if (weight[v] > 0) mergeTwins(hash[v])
    for (let v = pivot; v >= 0; v = follower[v]) order.push(v)
    const clique = members.filter((v) => weight[v] > 0)
    const size = clique.reduce((total, v) => total + weight[v], 0)
    for (const v of clique) {
      degree[v] = Math.min(degree[v] + size, chosen.length - order.length) - weight[v]
      queue.insert(v, degree[v])
    }
    const taken = weight[pivot]
    weight[pivot] = 0
    cliques[pivot] = clique
    cliqueWeight[pivot] = size
    return taken * (size + (taken - 1) / 2)
  }

  for (const v of chosen) weight[(last[v] = v)] = 1
  for (const v of chosen) {
    for (let p = starts[v]; p < ends[v]; p++) degree[v] += weight[links[p]]
    queue.insert(v, degree[v])
  }
  for (let pivot, edges = 0; (pivot = queue.takeLeast()) >= 0;)
    if ((edges += eliminate(pivot)) > maxEdges) return undefined
  return order
}
