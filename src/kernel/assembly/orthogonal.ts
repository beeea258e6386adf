export function rotate(x: usize, y: usize, cosine: f64, sine: f64, length: usize): void {
  x <<= 3
  y <<= 3
  const end = x + (length << 3)
  const c = f64x2.splat(cosine)
  const s = f64x2.splat(sine)
  for (; x + 16 <= end; x += 16, y += 16) {
    const xs = v128.load(x)
    const ys = v128.load(y)
    v128.store(x, f64x2.add(f64x2.mul(c, xs), f64x2.mul(s, ys)))
    v128.store(y, f64x2.sub(f64x2.mul(c, ys), f64x2.mul(s, xs)))
  }
  if (x == end) return
  const held = load<f64>(x)
  store<f64>(x, cosine * held + sine * load<f64>(y))
  store<f64>(y, cosine * load<f64>(y) - sine * held)
}

// Finishes the dot product of v and y, and updates the last entry of an odd length. Sizes here are bytes.
function weigh(sums: v128, v: usize, y: usize, factor: f64, size: usize): v128 {
  const sum = f64x2.extract_lane(sums, 0) + f64x2.extract_lane(sums, 1)
  if ((size & 8) == 0) return f64x2.splat(factor * sum)
  const last = load<f64>(v + size - 8)
  const weight = factor * (sum + last * load<f64>(y + size - 8))
  store<f64>(y + size - 8, load<f64>(y + size - 8) + weight * last)
  return f64x2.splat(weight)
}

function plusProduct(sum: v128, x: v128, y: v128): v128 {
  return f64x2.add(sum, f64x2.mul(x, y))
}

function reflectOne(v: usize, y: usize, factor: f64, size: usize): void {
  const even = size & ~15
  let s = f64x2.splat(0)
  for (let i: usize = 0; i < even; i += 16) s = plusProduct(s, v128.load(v + i), v128.load(y + i))
  s = weigh(s, v, y, factor, size)
  for (let i: usize = 0; i < even; i += 16)
    v128.store(y + i, plusProduct(v128.load(y + i), s, v128.load(v + i)))
}

// Four vectors share each load of v, and their sums do not wait for each other.
function reflectFour(v: usize, y0: usize, stride: usize, factor: f64, size: usize): void {
  const even = size & ~15
  // prettier-ignore
  const y1 = y0 + stride, y2 = y1 + stride, y3 = y2 + stride
  // prettier-ignore
  let s0 = f64x2.splat(0), s1 = s0, s2 = s0, s3 = s0
  for (let i: usize = 0; i < even; i += 16) {
    const x = v128.load(v + i)
    s0 = plusProduct(s0, x, v128.load(y0 + i))
    s1 = plusProduct(s1, x, v128.load(y1 + i))
    s2 = plusProduct(s2, x, v128.load(y2 + i))
    s3 = plusProduct(s3, x, v128.load(y3 + i))
  }
  s0 = inline.always(weigh(s0, v, y0, factor, size))
  s1 = inline.always(weigh(s1, v, y1, factor, size))
  s2 = inline.always(weigh(s2, v, y2, factor, size))
  s3 = inline.always(weigh(s3, v, y3, factor, size))
  for (let i: usize = 0; i < even; i += 16) {
    const x = v128.load(v + i)
    v128.store(y0 + i, plusProduct(v128.load(y0 + i), s0, x))
    v128.store(y1 + i, plusProduct(v128.load(y1 + i), s1, x))
    v128.store(y2 + i, plusProduct(v128.load(y2 + i), s2, x))
    v128.store(y3 + i, plusProduct(v128.load(y3 + i), s3, x))
  }
}

export function reflect(y: usize, stride: usize, count: usize, v: usize, factor: f64, length: usize): void {
  for (; count >= 4; count -= 4, y += 4 * stride)
    reflectFour(v << 3, y << 3, stride << 3, factor, length << 3)
  for (; count > 0; count--, y += stride) reflectOne(v << 3, y << 3, factor, length << 3)
}
