// Causal convolution of each channel with kernels as long as the sequences, by FFT. The kernels are
// real, so two sequences share one transform as its real and its imaginary part.
#pragma once
#include "fft.h"

typedef struct {
  isize sequences, length, width, filters, size;
  const int32_t *offsets;
  const float *x, *kernel;
  float *scratch;
} LongConvolution;

typedef struct {
  LongConvolution shared;
  float *out;
} LongConvolveArgs;

typedef struct {
  LongConvolution shared;
  const float *dy;
  float *dx, *d_kernel;
} LongConvolveGradientArgs;

// One vector of channels, and its arrays of `size` entries in the scratch.
typedef struct {
  isize column, count, size;
  const Twiddle *table;
  Complex *signal, *work, *spectra;
} ChannelGroup;

// The rows of two sequences. The second may be empty.
typedef struct {
  isize first, first_length, second, second_length;
} RowPair;

static RowPair pair_at(const LongConvolution *a, isize sequence) {
  const int32_t *at = a->offsets + sequence;
  return (RowPair){at[0], at[1] - at[0], at[1], sequence + 1 < a->sequences ? at[2] - at[1] : 0};
}

// Rows are far apart, and a processor does not fetch so far ahead by itself.
#define ROWS_AHEAD 16

INLINE Complex load_step(const float *x, isize stride, RowPair rows, isize t, isize count) {
  const float *first = x + (rows.first + t) * stride, *second = x + (rows.second + t) * stride;
  __builtin_prefetch(first + ROWS_AHEAD * stride);
  __builtin_prefetch(second + ROWS_AHEAD * stride);
  return (Complex){t < rows.first_length ? load(first, count) : splat(0),
                   t < rows.second_length ? load(second, count) : splat(0)};
}

INLINE void store_step(float *out, isize stride, RowPair rows, isize t, Complex value, float scale,
                       isize count) {
  float *first = out + (rows.first + t) * stride, *second = out + (rows.second + t) * stride;
  __builtin_prefetch(first + ROWS_AHEAD * stride, 1);
  __builtin_prefetch(second + ROWS_AHEAD * stride, 1);
  if (t < rows.first_length) store(first, value.real * scale, count);
  if (t < rows.second_length) store(second, value.imaginary * scale, count);
}

// The sequences fill at most half of a transform. Its first levels read them where they lie.
static void load_spectrum(const ChannelGroup *group, Complex *z, const float *x, isize stride,
                          RowPair rows) {
  const ChannelGroup g = *group;
  const isize quarter = g.size / 4;
  for (isize t = 0; t < quarter; t++) {
    Quartet q = {load_step(x + g.column, stride, rows, t, g.count),
                 load_step(x + g.column, stride, rows, t + quarter, g.count)};
    store_quartet(z + t, quarter, twiddled(butterfly(q), g.table, t, 0));
  }
  fft_quarters(z, quarter, g.table, 4);
}

static void store_signal(const ChannelGroup *group, Complex *z, float *out, isize stride,
                         RowPair rows) {
  const ChannelGroup g = *group;
  const isize quarter = g.size / 4;
  const float scale = 1.0f / g.size;
  inverse_fft_quarters(z, quarter, g.table, 4);
  for (isize t = 0; t < quarter; t++) {
    Quartet q = inverse_butterfly(twiddled(quartet_at(z + t, quarter), g.table, t, 1));
    store_step(out + g.column, stride, rows, t, q.a, scale, g.count);
    store_step(out + g.column, stride, rows, t + quarter, q.b, scale, g.count);
  }
}

// Also transforms the group's kernels into `spectra`.
static ChannelGroup open_channels(const LongConvolution *a, isize index, isize arrays) {
  Complex *own = (Complex *)(a->scratch + 2 * a->size) + index * arrays * a->size;
  ChannelGroup group = {index * LANES, a->width - index * LANES, a->size,
                        (const Twiddle *)a->scratch, own, own + a->size, own + 2 * a->size};
  for (isize filter = 0; filter < a->filters; filter++) {
    load_spectrum(&group, group.spectra + filter * a->size, a->kernel + filter * a->width,
                  a->filters * a->width, (RowPair){0, a->length, 0, 0});
  }
  return group;
}

static void long_convolve_groups(const void *raw, isize begin, isize end) {
  const LongConvolveArgs *args = raw;
  const LongConvolution a = args->shared;
  for (isize index = begin; index < end; index++) {
    const ChannelGroup group = open_channels(&a, index, 2 + a.filters);
    for (isize sequence = 0; sequence < a.sequences; sequence += 2) {
      RowPair rows = pair_at(&a, sequence);
      load_spectrum(&group, group.signal, a.x, a.width, rows);
      for (isize filter = 0; filter < a.filters; filter++) {
        const Complex *spectrum = group.spectra + filter * a.size;
        Complex *work = filter + 1 == a.filters ? group.signal : group.work;
        for (isize j = 0; j < a.size; j++) work[j] = complex_product(group.signal[j], spectrum[j]);
        store_signal(&group, work, args->out + filter * a.width, a.filters * a.width, rows);
      }
    }
  }
}

// Both gradients are correlations with dy. In that of the kernel, the real part sums the pair.
static void long_convolve_gradient_groups(const void *raw, isize begin, isize end) {
  const LongConvolveGradientArgs *args = raw;
  const LongConvolution a = args->shared;
  const isize stride = a.filters * a.width;
  const Complex zero = {splat(0), splat(0)};
  for (isize index = begin; index < end; index++) {
    const ChannelGroup group = open_channels(&a, index, 3 + 2 * a.filters);
    Complex *sums = group.spectra + a.filters * a.size;
    Complex *pulled = a.filters == 1 ? group.work : sums + a.filters * a.size;
    for (isize j = 0; j < a.filters * a.size; j++) sums[j] = zero;
    for (isize sequence = 0; sequence < a.sequences; sequence += 2) {
      RowPair rows = pair_at(&a, sequence);
      load_spectrum(&group, group.signal, a.x, a.width, rows);
      for (isize filter = 0; filter < a.filters; filter++) {
        load_spectrum(&group, group.work, args->dy + filter * a.width, stride, rows);
        const Complex *spectrum = group.spectra + filter * a.size;
        Complex *sum = sums + filter * a.size;
        for (isize j = 0; j < a.size; j++) {
          Complex dy = group.work[j], earlier = filter == 0 ? zero : pulled[j];
          sum[j] = complex_sum(sum[j], complex_product(dy, conjugate(group.signal[j])));
          pulled[j] = complex_sum(earlier, complex_product(dy, conjugate(spectrum[j])));
        }
      }
      store_signal(&group, pulled, args->dx, a.width, rows);
    }
    for (isize filter = 0; filter < a.filters; filter++) {
      store_signal(&group, sums + filter * a.size, args->d_kernel + filter * a.width, stride,
                   (RowPair){0, a.length, 0, 0});
    }
  }
}

static void over_channel_groups(RangeTask task, const LongConvolution *a) {
  isize groups = pieces_of(a->width, LANES);
  fill_twiddles((Twiddle *)a->scratch, a->size);
  parallel_range(task, a, groups, 30.0 * groups * a->size * (a->sequences + 1) * a->filters);
}

static void long_convolve(const void *args) { over_channel_groups(long_convolve_groups, args); }
static void long_convolve_gradient(const void *args) {
  over_channel_groups(long_convolve_gradient_groups, args);
}
