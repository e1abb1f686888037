// Normalisations within each row: layer norm and softmax.
#pragma once
#include "functions.h"

// Walks a row a vector at a time; `count` is what is left of it.
#define ALONG_ROW(width) for (isize j = 0, count = (width); count > 0; j += LANES, count -= LANES)

typedef struct {
  isize rows, width;
  REAL_SLOT epsilon;
  const float *x, *scale, *shift;
  float *moments, *out; // moments: [rows, 2], the mean and 1 / deviation
} LayerNormArgs;

static void layer_norm_range(const void *raw, isize begin, isize end) {
  const LayerNormArgs a = *(const LayerNormArgs *)raw;
  for (isize row = begin; row < end; row++) {
    const float *x = a.x + row * a.width;
    vf sum = {0}, squares = {0};
    ALONG_ROW(a.width) sum += load(x + j, count);
    float mean = lane_sum(sum) / (float)a.width;
    ALONG_ROW(a.width) {
      vf centred = keep_where(first_lanes(count), load(x + j, count) - mean);
      squares += centred * centred;
    }
    float inverse = 1 / __builtin_sqrtf(lane_sum(squares) / (float)a.width + a.epsilon);
    a.moments[2 * row] = mean;
    a.moments[2 * row + 1] = inverse;
    ALONG_ROW(a.width) {
      vf normal = (load(x + j, count) - mean) * inverse;
      vf y = normal * load(a.scale + j, count) + load(a.shift + j, count);
      store(a.out + row * a.width + j, y, count);
    }
  }
}

static void layer_norm(const void *raw) {
  const LayerNormArgs *a = raw;
  parallel_range(layer_norm_range, a, a->rows, pass_cost(a->rows * a->width));
}

typedef struct {
  isize rows, width;
  const float *x, *scale, *moments, *dy;
  float *dx, *d_scale, *d_shift;
} LayerNormGradientArgs;

// With g = dy·scale and n the normalised row: dx = (g - mean(g) - n·mean(g·n)) / deviation.
static void layer_norm_input_gradient(const void *raw, isize begin, isize end) {
  const LayerNormGradientArgs a = *(const LayerNormGradientArgs *)raw;
  for (isize row = begin; row < end; row++) {
    const float *x = a.x + row * a.width, *dy = a.dy + row * a.width;
    float mean = a.moments[2 * row], inverse = a.moments[2 * row + 1];
    vf sum = {0}, moment = {0};
    ALONG_ROW(a.width) {
      vf g = load(dy + j, count) * load(a.scale + j, count);
      sum += g;
      moment += g * (load(x + j, count) - mean);
    }
    float mean_g = lane_sum(sum) / (float)a.width;
    float slope = lane_sum(moment) / (float)a.width * inverse * inverse;
    ALONG_ROW(a.width) {
      vf g = load(dy + j, count) * load(a.scale + j, count);
      vf dx = (g - mean_g - (load(x + j, count) - mean) * slope) * inverse;
      store(a.dx + row * a.width + j, dx, count);
    }
  }
}

INLINE void layer_norm_weight_strip(const LayerNormGradientArgs a, isize column, isize count) {
  vf d_scale[STRIP_VECTORS] = {0}, d_shift[STRIP_VECTORS] = {0};
  for (isize row = 0, at = column; row < a.rows; row++, at += a.width) {
    float mean = a.moments[2 * row], inverse = a.moments[2 * row + 1];
    EACH_VECTOR {
      vf dy = LOAD(a.dy + at);
      d_shift[v] += dy;
      d_scale[v] += dy * (LOAD(a.x + at) - mean) * inverse;
    }
  }
  EACH_VECTOR {
    STORE(a.d_scale + column, d_scale[v]);
    STORE(a.d_shift + column, d_shift[v]);
  }
}

static void layer_norm_gradient(const void *raw) {
  const LayerNormGradientArgs *a = raw;
  for (isize column = 0; column < a->width; column += STRIP) {
    ON_STRIP(a->width, column, layer_norm_weight_strip, *a);
  }
  parallel_range(layer_norm_input_gradient, a, a->rows, pass_cost(a->rows * a->width));
}

typedef struct {
  isize rows, width;
  const float *x;
  float *out;
} SoftmaxArgs;

static void softmax_range(const void *raw, isize begin, isize end) {
  const SoftmaxArgs a = *(const SoftmaxArgs *)raw;
  for (isize row = begin; row < end; row++) {
    const float *x = a.x + row * a.width;
    float *out = a.out + row * a.width;
    vf largest = splat(-INFINITE), sum = {0};
    ALONG_ROW(a.width) {
      largest = maximum(largest, choose(first_lanes(count), load(x + j, count), largest));
    }
    float peak = lane_max(largest);
    ALONG_ROW(a.width) {
      vf weight = keep_where(first_lanes(count), exponential(load(x + j, count) - peak));
      store(out + j, weight, count);
      sum += weight;
    }
    float inverse = 1 / lane_sum(sum);
    ALONG_ROW(a.width) store(out + j, load(out + j, count) * inverse, count);
  }
}

static void softmax(const void *raw) {
  const SoftmaxArgs *a = raw;
  parallel_range(softmax_range, a, a->rows, pass_cost(a->rows * a->width));
}
