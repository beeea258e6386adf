/** The triplets of the 5-point Laplacian on a square grid. */
export const laplacian = (side) => {
  const triplets = []
  for (let k = 0; k < side * side; k++) {
    triplets.push([k, k, 4])
    if (k % side > 0) triplets.push([k, k - 1, -1], [k - 1, k, -1])
    if (k >= side) triplets.push([k, k - side, -1], [k - side, k, -1])
  }
  return triplets
}
