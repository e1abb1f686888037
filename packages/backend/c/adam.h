// One AdamW update, in place.
#pragma once
#include "functions.h"

typedef struct {
  isize size;
  REAL_SLOT step_size;
  REAL_SLOT first_rate;
  REAL_SLOT second_rate;
  REAL_SLOT second_correction;
  REAL_SLOT epsilon;
  REAL_SLOT decay;
  REAL_SLOT gradient_scale;
  const float *gradient;
  float *weights, *first, *second;
} AdamArgs;

// The moments of an unused weight decay into subnormals, which many processors handle slowly.
INLINE vf flush_tiny(vf x) { return keep_where(~(magnitude(x) < 1e-30f), x); }

static void adam_range(const void *raw, isize begin, isize end) {
  const AdamArgs a = *(const AdamArgs *)raw;
  for (isize i = begin; i < end; i += LANES) {
    isize count = end - i;
    vf gradient = load(a.gradient + i, count) * a.gradient_scale;
    vf first = load(a.first + i, count);
    vf second = load(a.second + i, count);
    vf weights = load(a.weights + i, count);
    first = flush_tiny(first + a.first_rate * (gradient - first));
    second = flush_tiny(second + a.second_rate * (gradient * gradient - second));
    vf step = a.step_size * first / (square_root(second * a.second_correction) + a.epsilon);
    store(a.first + i, first, count);
    store(a.second + i, second, count);
    store(a.weights + i, weights - a.decay * weights - step, count);
  }
}

static void adam(const void *raw) {
  const AdamArgs *a = raw;
  parallel_range(adam_range, a, a->size, pass_cost(a->size));
}
