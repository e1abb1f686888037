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

INLINE void transform_pair(Complex *z) {
  Complex a = z[0], b = z[1];
  z[0] = complex_sum(a, b);
  z[1] = complex_difference(a, b);
}

// Decimation in frequency, two levels at a time. `stride` is the table's size over `size`.
static void fft(Complex *z, isize size, const Twiddle *table, isize stride) {
  isize quarter = size / 4;
  Complex *z1 = z + quarter, *z2 = z1 + quarter, *z3 = z2 + quarter;
  for (isize j = 0; j < quarter; j++) {
    Complex even = complex_sum(z[j], z2[j]), odd = complex_sum(z1[j], z3[j]);
    Complex gap = complex_difference(z[j], z2[j]);
    Complex turned = times_minus_i(complex_difference(z1[j], z3[j]));
    z[j] = complex_sum(even, odd);
    z1[j] = complex_product(complex_difference(even, odd), spread(table[2 * j * stride]));
    z2[j] = complex_product(complex_sum(gap, turned), spread(table[j * stride]));
    z3[j] = complex_product(complex_difference(gap, turned), spread(table[3 * j * stride]));
  }
  for (isize part = 0; part < size && quarter > 1; part += quarter) {
    if (quarter == 2) transform_pair(z + part);
    else fft(z + part, quarter, table, 4 * stride);
  }
}

// Undoes `fft`, but for a factor of `size`.
static void inverse_fft(Complex *z, isize size, const Twiddle *table, isize stride) {
  isize quarter = size / 4;
  for (isize part = 0; part < size && quarter > 1; part += quarter) {
    if (quarter == 2) transform_pair(z + part);
    else inverse_fft(z + part, quarter, table, 4 * stride);
  }
  Complex *z1 = z + quarter, *z2 = z1 + quarter, *z3 = z2 + quarter;
  for (isize j = 0; j < quarter; j++) {
    Complex b = complex_product(z1[j], conjugate(spread(table[2 * j * stride])));
    Complex c = complex_product(z2[j], conjugate(spread(table[j * stride])));
    Complex d = complex_product(z3[j], conjugate(spread(table[3 * j * stride])));
    Complex even = complex_sum(z[j], b), odd = complex_difference(z[j], b);
    Complex gap = complex_sum(c, d), turned = times_minus_i(complex_difference(d, c));
    z[j] = complex_sum(even, gap);
    z1[j] = complex_sum(odd, turned);
    z2[j] = complex_difference(even, gap);
    z3[j] = complex_difference(odd, turned);
  }
}
