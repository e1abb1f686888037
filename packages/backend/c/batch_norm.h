// Normalisation of each column over all rows, with an optional ReLU and residual after it.
#pragma once
#include "functions.h"

typedef struct {
  isize rows, width, measure, relu;
  REAL_SLOT epsilon;
  const float *x, *scale, *shift, *residual;
  float *mean, *variance, *out;
} BatchNormArgs;

// One pass. Each block is centred on its first row, and blocks merge by Chan's formula, so a
// mean far from zero costs no precision.
INLINE void measure_strip(const BatchNormArgs a, isize column, isize count) {
  vf mean[STRIP_VECTORS] = {0}, scatter[STRIP_VECTORS] = {0};
  for (isize block = 0; block < a.rows; block += SUM_BLOCK) {
    isize size = smaller(SUM_BLOCK, a.rows - block);
    const float *x = a.x + block * a.width + column;
    vf centre[STRIP_VECTORS] = {0}, sum[STRIP_VECTORS] = {0}, squares[STRIP_VECTORS] = {0};
    EACH_VECTOR centre[v] = LOAD(x);
    for (isize i = 0; i < size; i++) {
      EACH_VECTOR {
        vf deviation = LOAD(x + i * a.width) - centre[v];
        sum[v] += deviation;
        squares[v] += deviation * deviation;
      }
    }
    float share = (float)size / (float)(block + size);
    EACH_VECTOR {
      vf offset = sum[v] / (float)size;
      vf gap = centre[v] + offset - mean[v];
      scatter[v] += rectify(squares[v] - sum[v] * offset) + gap * share * (gap * (float)block);
      mean[v] += gap * share;
    }
  }
  EACH_VECTOR {
    STORE(a.mean + column, mean[v]);
    STORE(a.variance + column, scatter[v] / (float)(a.rows > 0 ? a.rows : 1));
  }
}

INLINE void batch_norm_strip(const BatchNormArgs a, isize column, isize count) {
  if (a.measure) measure_strip(a, column, count);
  vf mean[STRIP_VECTORS] = {0}, gain[STRIP_VECTORS] = {0}, shift[STRIP_VECTORS] = {0};
  EACH_VECTOR {
    mean[v] = LOAD(a.mean + column);
    gain[v] = LOAD(a.scale + column) * (1 / square_root(LOAD(a.variance + column) + a.epsilon));
    shift[v] = LOAD(a.shift + column);
  }
  for (isize row = 0, at = column; row < a.rows; row++, at += a.width) {
    EACH_VECTOR {
      vf y = (LOAD(a.x + at) - mean[v]) * gain[v] + shift[v];
      if (a.relu) y = rectify(y);
      if (a.residual) y += LOAD(a.residual + at);
      STORE(a.out + at, y);
    }
  }
}

static void batch_norm_range(const void *raw, isize begin, isize end) {
  const BatchNormArgs *a = raw;
  for (isize strip = begin; strip < end; strip++) {
    ON_STRIP(a->width, strip * STRIP, batch_norm_strip, *a);
  }
}

static void batch_norm(const void *raw) {
  const BatchNormArgs *a = raw;
  double cost = 6.0 * a->rows * a->width / LANES;
  parallel_range(batch_norm_range, a, pieces_of(a->width, STRIP), cost);
}

typedef struct {
  isize rows, width, measure, relu;
  REAL_SLOT epsilon;
  const float *x, *scale, *shift, *mean, *variance, *dy;
  float *dx, *d_scale, *d_shift;
} BatchNormGradientArgs;

// With g = dy where the ReLU is open and c = x - mean:
//   dx = gain·(g - mean(g) - c·mean(g·c) / (variance + ε)); the means only if they were measured.
INLINE void batch_norm_gradient_strip(const BatchNormGradientArgs a, isize column, isize count) {
  vf mean[STRIP_VECTORS] = {0}, gain[STRIP_VECTORS] = {0}, shift[STRIP_VECTORS] = {0};
  vf inverse[STRIP_VECTORS] = {0}, sum[STRIP_VECTORS] = {0}, moment[STRIP_VECTORS] = {0};
  EACH_VECTOR {
    mean[v] = LOAD(a.mean + column);
    inverse[v] = 1 / square_root(LOAD(a.variance + column) + a.epsilon);
    gain[v] = LOAD(a.scale + column) * inverse[v];
    shift[v] = LOAD(a.shift + column);
  }
  for (isize row = 0, at = column; row < a.rows; row++, at += a.width) {
    EACH_VECTOR {
      vf centred = LOAD(a.x + at) - mean[v];
      vf g = LOAD(a.dy + at);
      if (a.relu) g = keep_where(centred * gain[v] + shift[v] > 0, g);
      sum[v] += g;
      moment[v] += g * centred;
    }
  }
  float per_row = a.measure && a.rows > 0 ? 1 / (float)a.rows : 0;
  EACH_VECTOR {
    STORE(a.d_shift + column, sum[v]);
    STORE(a.d_scale + column, moment[v] * inverse[v]);
    sum[v] *= per_row;
    moment[v] *= per_row * inverse[v] * inverse[v];
  }
  for (isize row = 0, at = column; row < a.rows; row++, at += a.width) {
    EACH_VECTOR {
      vf centred = LOAD(a.x + at) - mean[v];
      vf g = LOAD(a.dy + at);
      if (a.relu) g = keep_where(centred * gain[v] + shift[v] > 0, g);
      STORE(a.dx + at, gain[v] * (g - sum[v] - centred * moment[v]));
    }
  }
}

static void batch_norm_gradient_range(const void *raw, isize begin, isize end) {
  const BatchNormGradientArgs *a = raw;
  for (isize strip = begin; strip < end; strip++) {
    ON_STRIP(a->width, strip * STRIP, batch_norm_gradient_strip, *a);
  }
}

static void batch_norm_gradient(const void *raw) {
  const BatchNormGradientArgs *a = raw;
  double cost = 10.0 * a->rows * a->width / LANES;
  parallel_range(batch_norm_gradient_range, a, pieces_of(a->width, STRIP), cost);
}
