// Linear attention within small segments of rows, masked by L = (I - A)⁻¹ for a sparse A. Each
// segment's matrices are dense and on the stack, with rows of MAX_SEGMENT entries.
#pragma once
#include "matmul.h"

#define MAX_SEGMENT 64
#define SQUARE_SIZE (MAX_SEGMENT * MAX_SEGMENT)

typedef struct {
  isize segments, rows, limit, heads, head_width, key_width, stride, keys_at;
  const int32_t *bounds, *offsets, *indices;
  const float *signals, *gains;
} Resolvents;

typedef struct {
  Resolvents s;
  const float *weights;
  float *masks, *out;
} ResolventAttentionArgs;

typedef struct {
  Resolvents s;
  const float *masks, *dy;
  float *d_signals, *d_gains, *d_weights;
} ResolventAttentionGradientArgs;

typedef struct {
  const float *values;
  isize stride, is_transposed;
} Operand;

// out = A·B, or out += A·B, on this thread.
static void small_product(isize m, isize n, isize k, Operand a, Operand b, float *out,
                          isize stride, int accumulate) {
  MatmulArgs_f32 args = {1, m, n, k, a.is_transposed, b.is_transposed, a.stride, b.stride, stride,
                         .accumulate = accumulate, .a = a.values, .b = b.values, .out = out};
  matmul_block_f32(&args, 0, 0, m);
}

// Gauss-Jordan elimination in float64, without pivoting. From the last row up it meets the most
// zeros, since a node tends to come after its parent.
static void invert_segment(const ResolventAttentionArgs *a, isize first, isize n, isize head) {
  const Resolvents s = a->s;
  const isize lanes = LANES / 2, vectors = pieces_of(n, lanes);
  Vector_f64 matrix[SQUARE_SIZE / (LANES / 2)];
  double *entries = (double *)matrix;
  for (isize i = 0; i < n * vectors; i++) matrix[i] = (Vector_f64){0};
  for (isize i = 0; i < n; i++) {
    double *row = entries + i * vectors * lanes;
    row[i] = 1;
    for (isize e = s.offsets[first + i]; e < s.offsets[first + i + 1]; e++) {
      row[s.indices[e] - first] -= a->weights[e * s.heads + head];
    }
  }
  for (isize k = n - 1; k >= 0; k--) {
    Vector_f64 *pivot_row = matrix + k * vectors;
    const double inverse = 1 / entries[k * vectors * lanes + k];
    for (isize v = 0; v < vectors; v++) pivot_row[v] *= inverse;
    entries[k * vectors * lanes + k] = inverse;
    for (isize i = 0; i < n; i++) {
      const double multiple = entries[i * vectors * lanes + k];
      if (i == k || multiple == 0) continue;
      for (isize v = 0; v < vectors; v++) matrix[i * vectors + v] -= multiple * pivot_row[v];
      entries[i * vectors * lanes + k] = -multiple * inverse;
    }
  }
  for (isize i = 0; i < n; i++) {
    float *mask = a->masks + ((first + i) * s.heads + head) * MAX_SEGMENT;
    for (isize j = 0; j < n; j++) mask[j] = (float)entries[i * vectors * lanes + j];
  }
}

// Q·Kᵀ
INLINE void segment_scores(const Resolvents s, isize first, isize n, float *scores) {
  const float *keys = s.signals + first * s.stride + s.keys_at;
  small_product(n, n, s.key_width, (Operand){keys + s.key_width, s.stride},
                (Operand){keys, s.stride, 1}, scores, MAX_SEGMENT, 0);
}

static void resolvent_attention_range(const void *raw, isize begin, isize end) {
  const ResolventAttentionArgs *a = raw;
  const Resolvents s = a->s;
  const isize width = s.heads * s.head_width;
  float scores[SQUARE_SIZE], mixing[SQUARE_SIZE], gains[MAX_SEGMENT];
  for (isize segment = begin; segment < end; segment++) {
    const isize first = s.bounds[segment], n = s.bounds[segment + 1] - first;
    if (n == 0 || n > s.limit) continue;
    segment_scores(s, first, n, scores);
    for (isize head = 0; head < s.heads; head++) {
      invert_segment(a, first, n, head);
      for (isize j = 0; j < n; j++) gains[j] = s.gains[(first + j) * s.heads + head];
      for (isize i = 0; i < n; i++) {
        const float *mask = a->masks + ((first + i) * s.heads + head) * MAX_SEGMENT;
        for (isize j = 0, at = i * MAX_SEGMENT; j < n; j += LANES, at += LANES) {
          vf both = load(mask + j, n - j) * load(scores + at, n - j);
          store(mixing + at, both * load(gains + j, n - j), LANES);
        }
      }
      const Operand values = {s.signals + first * s.stride + head * s.head_width, s.stride};
      small_product(n, s.head_width, n, (Operand){mixing, MAX_SEGMENT}, values,
                    a->out + first * width + head * s.head_width, width, 1);
    }
  }
}

// dA = Lᵀ·dL·Lᵀ, on A's entries alone. `pulled` is room for Lᵀ·dL.
INLINE void add_weight_gradients(const ResolventAttentionGradientArgs *a, isize first, isize n,
                                 isize head, const float *d_masks, float *pulled) {
  const Resolvents s = a->s;
  const Operand masks = {a->masks + (first * s.heads + head) * MAX_SEGMENT, s.heads * MAX_SEGMENT, 1};
  small_product(n, n, n, masks, (Operand){d_masks, MAX_SEGMENT}, pulled, MAX_SEGMENT, 0);
  for (isize i = 0; i < n; i++) {
    for (isize e = s.offsets[first + i]; e < s.offsets[first + i + 1]; e++) {
      const float *mask = masks.values + (s.indices[e] - first) * masks.stride;
      vf sum = {0};
      for (isize j = 0; j < n; j += LANES) {
        sum += load(pulled + i * MAX_SEGMENT + j, n - j) * load(mask + j, n - j);
      }
      a->d_weights[e * s.heads + head] += lane_sum(sum);
    }
  }
}

// With M = L ⊙ scores ⊙ gains and dM = dY·Vᵀ, each factor's gradient is dM times the other two.
INLINE void head_gradient(const ResolventAttentionGradientArgs *a, isize first, isize n, isize head,
                          const float *scores, float *d_scores) {
  const Resolvents s = a->s;
  const isize width = s.heads * s.head_width, values_at = first * s.stride + head * s.head_width;
  const Operand dy = {a->dy + first * width + head * s.head_width, width};
  float mixing[SQUARE_SIZE], d_masks[SQUARE_SIZE], gains[MAX_SEGMENT], d_gains[MAX_SEGMENT];
  for (isize j = 0; j < n; j++) gains[j] = s.gains[(first + j) * s.heads + head];
  small_product(n, n, s.head_width, dy, (Operand){s.signals + values_at, s.stride, 1}, mixing,
                MAX_SEGMENT, 0);
  for (isize j = 0; j < n; j += LANES) {
    const vf gain = load(gains + j, n - j);
    vf d_gain = {0};
    for (isize i = 0, at = j; i < n; i++, at += MAX_SEGMENT) {
      const vf mask = load(a->masks + ((first + i) * s.heads + head) * MAX_SEGMENT + j, n - j);
      const vf score = load(scores + at, n - j), slope = load(mixing + at, n - j);
      const vf earlier = head == 0 ? splat(0) : load(d_scores + at, LANES);
      d_gain += slope * (mask * score);
      store(d_masks + at, slope * gain * score, LANES);
      store(d_scores + at, earlier + slope * gain * mask, LANES);
      store(mixing + at, mask * score * gain, LANES);
    }
    store(d_gains + j, d_gain, LANES);
  }
  for (isize j = 0; j < n; j++) a->d_gains[(first + j) * s.heads + head] += d_gains[j];
  small_product(n, s.head_width, n, (Operand){mixing, MAX_SEGMENT, 1}, dy, a->d_signals + values_at,
                s.stride, 1);
  add_weight_gradients(a, first, n, head, d_masks, mixing);
}

static void resolvent_attention_gradient_range(const void *raw, isize begin, isize end) {
  const ResolventAttentionGradientArgs *a = raw;
  const Resolvents s = a->s;
  float scores[SQUARE_SIZE], d_scores[SQUARE_SIZE];
  for (isize segment = begin; segment < end; segment++) {
    const isize first = s.bounds[segment], n = s.bounds[segment + 1] - first;
    if (n == 0 || n > s.limit || s.heads == 0) continue;
    segment_scores(s, first, n, scores);
    for (isize head = 0; head < s.heads; head++) head_gradient(a, first, n, head, scores, d_scores);
    const isize keys = first * s.stride + s.keys_at, queries = keys + s.key_width;
    small_product(n, s.key_width, n, (Operand){d_scores, MAX_SEGMENT},
                  (Operand){s.signals + keys, s.stride}, a->d_signals + queries, s.stride, 1);
    small_product(n, s.key_width, n, (Operand){d_scores, MAX_SEGMENT, 1},
                  (Operand){s.signals + queries, s.stride}, a->d_signals + keys, s.stride, 1);
  }
}

static void over_resolvents(RangeTask task, const Resolvents *s) {
  double cost = 0;
  for (isize segment = 0; segment < s->segments; segment++) {
    const isize n = s->bounds[segment + 1] - s->bounds[segment];
    if (n <= s->limit) cost += 4.0 * n * n * s->heads * pieces_of(n + s->head_width, LANES);
  }
  parallel_range(task, s, s->segments, cost);
}

static void resolvent_attention(const void *args) {
  over_resolvents(resolvent_attention_range, args);
}
static void resolvent_attention_gradient(const void *args) {
  over_resolvents(resolvent_attention_gradient_range, args);
}
