// Vectors of float64, with half as many lanes as those of simd.h.
#pragma once

#define DOUBLES (LANES / 2)

typedef double vd __attribute__((vector_size(VECTOR_BYTES)));
typedef int64_t vl __attribute__((vector_size(VECTOR_BYTES)));
typedef uint64_t vul __attribute__((vector_size(VECTOR_BYTES)));
typedef double vd_unaligned __attribute__((vector_size(VECTOR_BYTES), aligned(8), may_alias));

INLINE vd keep_doubles(vl mask, vd x) { return (vd)(mask & (vl)x); }

// Reads min(count, DOUBLES) values, count ≥ 1; the other lanes are zero.
INLINE vd load_doubles(const double *from, isize count) {
  if (count >= DOUBLES) return *(const vd_unaligned *)from;
#if defined(__AVX512F__)
  return (vd)_mm512_maskz_loadu_pd((1u << count) - 1, from);
#else
  vd lanes = {0};
  UNROLL for (int lane = 0; lane < DOUBLES; lane++) if (lane < count) lanes[lane] = from[lane];
  return lanes;
#endif
}

// Adds to min(count, DOUBLES) values, count ≥ 1.
INLINE void add_doubles(double *to, vd value, isize count) {
  value += load_doubles(to, count);
  if (count >= DOUBLES) {
    *(vd_unaligned *)to = value;
    return;
  }
#if defined(__AVX512F__)
  _mm512_mask_storeu_pd(to, (1u << count) - 1, (__m512d)value);
#else
  UNROLL for (int lane = 0; lane < DOUBLES; lane++) if (lane < count) to[lane] = value[lane];
#endif
}

INLINE double sum_doubles(vd x) {
#if defined(__AVX512F__)
  return _mm512_reduce_add_pd((__m512d)x);
#else
  double sum = 0;
  UNROLL for (int lane = 0; lane < DOUBLES; lane++) sum += x[lane];
  return sum;
#endif
}

INLINE vd root_doubles(vd x) {
#if defined(__AVX512F__)
  return (vd)_mm512_sqrt_pd((__m512d)x);
#else
  UNROLL for (int lane = 0; lane < DOUBLES; lane++) x[lane] = __builtin_sqrt(x[lane]);
  return x;
#endif
}

// e^-x for x ≥ 0, as 2^n · e^r with |r| ≤ ln 2 / 2. Past x = 600 it is 0, well before subnormals.
INLINE vd decay_doubles(vd x) {
  const double rounder = 6755399441055744.0; // 1.5·2^52: adding it leaves an integer in the low bits
  vd shifted = rounder - x * 1.4426950408889634;
  vd n = shifted - rounder;
  vd r = -x - n * 0.6931471803691238 - n * 1.9082149292705877e-10; // ln 2 in two parts
  // The Taylor series to r^12, as even and odd halves that do not wait for each other.
  vd square = r * r;
  vd even = square * (1.0 / 479001600) + 1.0 / 3628800;
  vd odd = square * (1.0 / 39916800) + 1.0 / 362880;
  even = even * square + 1.0 / 40320;
  odd = odd * square + 1.0 / 5040;
  even = even * square + 1.0 / 720;
  odd = odd * square + 1.0 / 120;
  even = even * square + 1.0 / 24;
  odd = odd * square + 1.0 / 6;
  even = even * square + 0.5;
  vd series = 1 + (r + square * (even + r * odd));
  vl is_near = ~(vl)(x > 600);
  return keep_doubles(is_near, series) * keep_doubles(is_near, (vd)(((vul)shifted + 1023) << 52));
}
