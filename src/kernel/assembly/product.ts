// Operands are packed into slivers four wide, which the 4×4 tile then reads in order. Sizes here are bytes.

function packColumns(to: usize, from: usize, stride: usize, width: usize, depth: usize): void {
  for (let k: usize = 0; k < depth; k++, to += 32, from += stride) {
    if (width >= 4) {
      v128.store(to, v128.load(from))
      v128.store(to, v128.load(from, 16), 16)
    } else {
      for (let j: usize = 0; j < 4; j++) store<f64>(to + (j << 3), j < width ? load<f64>(from + (j << 3)) : 0)
    }
  }
}

function packRows(to: usize, from: usize, stride: usize, height: usize, depth: usize, sign: f64): void {
  for (let i: usize = 0; i < 4; i++, to += 8, from += stride) {
    for (let k: usize = 0; k < depth; k++) {
      store<f64>(to + (k << 5), i < height ? sign * load<f64>(from + (k << 3)) : 0)
    }
  }
}

function addRow(c: usize, left: v128, right: v128, width: usize): void {
  if (width >= 2) v128.store(c, f64x2.add(v128.load(c), left))
  else store<f64>(c, load<f64>(c) + f64x2.extract_lane(left, 0))
  if (width >= 4) v128.store(c, f64x2.add(v128.load(c, 16), right), 16)
  else if (width == 3) store<f64>(c, load<f64>(c, 16) + f64x2.extract_lane(right, 0), 16)
}

function multiplyTile(
  c: usize,
  stride: usize,
  a: usize,
  b: usize,
  height: usize,
  width: usize,
  depth: usize,
): void {
  const zero = f64x2.splat(0)
  // prettier-ignore
  let l0 = zero, r0 = zero, l1 = zero, r1 = zero, l2 = zero, r2 = zero, l3 = zero, r3 = zero
  const end = a + (depth << 5)
  do {
    const left = v128.load(b)
    const right = v128.load(b, 16)
    let x = v128.load64_splat(a)
    l0 = f64x2.add(l0, f64x2.mul(x, left))
    r0 = f64x2.add(r0, f64x2.mul(x, right))
    x = v128.load64_splat(a, 8)
    l1 = f64x2.add(l1, f64x2.mul(x, left))
    r1 = f64x2.add(r1, f64x2.mul(x, right))
    x = v128.load64_splat(a, 16)
    l2 = f64x2.add(l2, f64x2.mul(x, left))
    r2 = f64x2.add(r2, f64x2.mul(x, right))
    x = v128.load64_splat(a, 24)
    l3 = f64x2.add(l3, f64x2.mul(x, left))
    r3 = f64x2.add(r3, f64x2.mul(x, right))
    a += 32
    b += 32
  } while (a < end)
  inline.always(addRow(c, l0, r0, width))
  if (height > 1) inline.always(addRow(c + stride, l1, r1, width))
  if (height > 2) inline.always(addRow(c + 2 * stride, l2, r2, width))
  if (height > 3) inline.always(addRow(c + 3 * stride, l3, r3, width))
}

export function multiplyBlock(
  c: usize,
  cStride: usize,
  a: usize,
  aStride: usize,
  b: usize,
  bStride: usize,
  rows: usize,
  columns: usize,
  depth: usize,
  sign: f64,
  scratch: usize,
): void {
  const packedA = scratch << 3
  const packedB = packedA + (depth << 5)
  for (let j: usize = 0; j < columns; j += 4) {
    packColumns(packedB + ((j * depth) << 3), (b + j) << 3, bStride << 3, columns - j, depth)
  }
  for (let i: usize = 0; i < rows; i += 4) {
    packRows(packedA, (a + i * aStride) << 3, aStride << 3, rows - i, depth, sign)
    for (let j: usize = 0; j < columns; j += 4) {
      const tile = (c + i * cStride + j) << 3
      multiplyTile(tile, cStride << 3, packedA, packedB + ((j * depth) << 3), rows - i, columns - j, depth)
    }
  }
}
