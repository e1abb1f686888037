// Complex FFTs of LANES signals at once. The spectrum stays in bit-reversed order, which a product
// of spectra does not mind, so nothing is ever permuted.
#pragma once

typedef struct {
  vf_unaligned real, imaginary;
} Complex;

typedef struct {
  float real, imaginary;
} Twiddle;

INLINE Complex complex_sum(Complex a, Complex b) {
  return (Complex){a.real + b.real, a.imaginary + b.imaginary};
}
INLINE Complex complex_difference(Complex a, Complex b) {
  return (Complex){a.real - b.real, a.imaginary - b.imaginary};
}
INLINE Complex complex_product(Complex a, Complex b) {
  return (Complex){a.real * b.real - a.imaginary * b.imaginary,
                   a.real * b.imaginary + a.imaginary * b.real};
}
INLINE Complex conjugate(Complex a) { return (Complex){a.real, -a.imaginary}; }
INLINE Complex times_minus_i(Complex a) { return (Complex){a.imaginary, -a.real}; }
INLINE Complex spread(Twiddle w) { return (Complex){splat(w.real), splat(w.imaginary)}; }

// table[j] = exp(-2πi·j / size), for a power of two from 4. WebAssembly has no sine, so the first
// root comes from halving a right angle.
static void fill_twiddles(Twiddle *table, isize size) {
  double cosine = 0, sine = 1;
  for (isize order = 4; order < size; order *= 2) {
    cosine = __builtin_sqrt((1 + cosine) / 2);
    sine /= 2 * cosine;
  }
  double real = 1, imaginary = 0;
  for (isize j = 0; j < size; j++) {
    table[j] = (Twiddle){(float)real, (float)imaginary};
    double next = real * cosine + imaginary * sine;
    imaginary = imaginary * cosine - real * sine;
    real = next;
  }
}

// Four entries of a signal, a quarter of its length apart.
typedef struct {
  Complex a, b, c, d;
} Quartet;

INLINE Quartet quartet_at(const Complex *z, isize quarter) {
  return (Quartet){z[0], z[quarter], z[2 * quarter], z[3 * quarter]};
}

INLINE void store_quartet(Complex *z, isize quarter, Quartet q) {
  z[0] = q.a;
  z[quarter] = q.b;
  z[2 * quarter] = q.c;
  z[3 * quarter] = q.d;
}

// Two levels of decimation in frequency, without their twiddles.
INLINE Quartet butterfly(Quartet q) {
  Complex even = complex_sum(q.a, q.c), odd = complex_sum(q.b, q.d);
  Complex gap = complex_difference(q.a, q.c), turned = times_minus_i(complex_difference(q.b, q.d));
  return (Quartet){complex_sum(even, odd), complex_difference(even, odd), complex_sum(gap, turned),
                   complex_difference(gap, turned)};
}

INLINE Quartet inverse_butterfly(Quartet q) {
  Complex even = complex_sum(q.a, q.b), odd = complex_difference(q.a, q.b);
  Complex gap = complex_sum(q.c, q.d), turned = times_minus_i(complex_difference(q.d, q.c));
  return (Quartet){complex_sum(even, gap), complex_sum(odd, turned), complex_difference(even, gap),
                   complex_difference(odd, turned)};
}

// Multiplies by the twiddles of table[at], or by their inverses.
INLINE Quartet twiddled(Quartet q, const Twiddle *table, isize at, const int is_inverse) {
  Complex b = spread(table[2 * at]), c = spread(table[at]), d = spread(table[3 * at]);
  return (Quartet){q.a, complex_product(q.b, is_inverse ? conjugate(b) : b),
                   complex_product(q.c, is_inverse ? conjugate(c) : c),
                   complex_product(q.d, is_inverse ? conjugate(d) : d)};
}

INLINE void transform_pair(Complex *z) {
  Complex a = z[0], b = z[1];
  z[0] = complex_sum(a, b);
  z[1] = complex_difference(a, b);
}

// The last three levels, in registers.
INLINE void transform_eight(Complex *z, const Twiddle *table, isize stride) {
  Complex held[8];
  store_quartet(held, 2, butterfly(quartet_at(z, 2)));
  store_quartet(held + 1, 2, twiddled(butterfly(quartet_at(z + 1, 2)), table, stride, 0));
  UNROLL for (int i = 0; i < 8; i += 2) {
    z[i] = complex_sum(held[i], held[i + 1]);
    z[i + 1] = complex_difference(held[i], held[i + 1]);
  }
}

INLINE void inverse_of_eight(Complex *z, const Twiddle *table, isize stride) {
  Complex held[8];
  UNROLL for (int i = 0; i < 8; i += 2) {
    held[i] = complex_sum(z[i], z[i + 1]);
    held[i + 1] = complex_difference(z[i], z[i + 1]);
  }
  store_quartet(z, 2, inverse_butterfly(quartet_at(held, 2)));
  store_quartet(z + 1, 2, inverse_butterfly(twiddled(quartet_at(held + 1, 2), table, stride, 1)));
}

// Transforms each of four signals of `size` entries that lie end to end, which is all of an FFT
// but its first two levels. `stride` is the table's size over `size`.
static void fft_quarters(Complex *z, isize size, const Twiddle *table, isize stride) {
  const isize quarter = size / 4;
  for (int part = 0; part < 4 && size > 1; part++, z += size) {
    if (size == 2) transform_pair(z);
    else if (size == 4) store_quartet(z, 1, butterfly(quartet_at(z, 1)));
    else if (size == 8) transform_eight(z, table, stride);
    else {
      for (isize j = 0; j < quarter; j++) {
        Quartet q = butterfly(quartet_at(z + j, quarter));
        store_quartet(z + j, quarter, twiddled(q, table, j * stride, 0));
      }
      fft_quarters(z, quarter, table, 4 * stride);
    }
  }
}

// Undoes `fft_quarters`, but for a factor of `size`.
static void inverse_fft_quarters(Complex *z, isize size, const Twiddle *table, isize stride) {
  const isize quarter = size / 4;
  for (int part = 0; part < 4 && size > 1; part++, z += size) {
    if (size == 2) transform_pair(z);
    else if (size == 4) store_quartet(z, 1, inverse_butterfly(quartet_at(z, 1)));
    else if (size == 8) inverse_of_eight(z, table, stride);
    else {
      inverse_fft_quarters(z, quarter, table, 4 * stride);
      for (isize j = 0; j < quarter; j++) {
        Quartet q = twiddled(quartet_at(z + j, quarter), table, j * stride, 1);
        store_quartet(z + j, quarter, inverse_butterfly(q));
      }
    }
  }
}
