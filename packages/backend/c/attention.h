// Softmax attention within segments of rows, which never holds a segment's matrix of weights.
//
// The lanes of a vector are neighbouring queries and the keys go by one at a time, so a narrow
// head wastes no lanes and the softmax needs no sums across them.
#pragma once
#include "elementwise.h"

#define MAX_HEAD_WIDTH 512
#define KEY_BLOCK 64

typedef struct {
  isize segments, rows, heads, head_width, seed;
  REAL_SLOT rate;
  const int32_t *offsets;
  const float *q, *k, *v;
} Attention;

typedef struct {
  Attention s;
  float *out, *log_sums;
} SegmentAttentionArgs;

typedef struct {
  Attention s;
  const float *out, *log_sums, *dy;
  float *dq, *dk, *dv;
} SegmentAttentionGradientArgs;

// Up to LANES queries of one head, and the rows of their segment.
typedef struct {
  isize head, query, count, first, end;
} QueryBlock;

// columns[c][lane] = scale·from[lane, c] for `count` rows, and zero in the other lanes.
INLINE void rows_to_lanes(vf *columns, const float *from, isize count, isize stride, isize width,
                          float scale) {
  for (isize c = 0; c < width; c++) columns[c] = splat(0);
  for (isize lane = 0; lane < count; lane++) {
    for (isize c = 0; c < width; c++) ((float *)(columns + c))[lane] = from[lane * stride + c];
  }
  for (isize c = 0; c < width; c++) columns[c] *= scale;
}

INLINE void lanes_to_rows(float *to, const vf *columns, isize count, isize stride, isize width) {
  for (isize lane = 0; lane < count; lane++) {
    for (isize c = 0; c < width; c++) to[lane * stride + c] = ((const float *)(columns + c))[lane];
  }
}

// dots[j] = Σ_c columns[c]·rows[j, c]
INLINE void lane_dots(vf *dots, const vf *columns, const float *rows, isize keys, isize stride,
                      isize width) {
  for (isize j = 0; j < keys; j++) {
    vf sum = {0};
#pragma GCC unroll 8
    for (isize c = 0; c < width; c++) sum += columns[c] * rows[j * stride + c];
    dots[j] = sum;
  }
}

// columns[c] += Σ_j weights[j]·rows[j, c], eight columns at a time.
INLINE void mix_into_lanes(vf *columns, const vf *weights, const float *rows, isize keys,
                           isize stride, isize width) {
  for (isize start = 0; start < width; start += 8) {
    vf sum[8] = {0};
    for (isize j = 0; j < keys; j++) {
      const float *row = rows + j * stride + start;
      UNROLL for (int c = 0; c < 8; c++) if (start + c < width) sum[c] += weights[j] * row[c];
    }
    UNROLL for (int c = 0; c < 8; c++) if (start + c < width) columns[start + c] += sum[c];
  }
}

// to[j] += scale·Σ_lane weights[j][lane]·rows[lane], for `count` rows.
INLINE void mix_into_rows(float *to, const vf *weights, const float *rows, isize count, isize keys,
                          isize stride, isize width, float scale) {
  for (isize c = 0; c < width; c += LANES) {
    vf held[LANES];
    UNROLL for (int lane = 0; lane < LANES; lane++) {
      held[lane] = lane < count ? scale * load(rows + lane * stride + c, width - c) : splat(0);
    }
    for (isize j = 0; j < keys; j++) {
      const float *weight = (const float *)(weights + j);
      vf sum[2] = {load(to + j * stride + c, width - c)};
      UNROLL for (int lane = 0; lane < LANES; lane++) sum[lane % 2] += weight[lane] * held[lane];
      store(to + j * stride + c, sum[0] + sum[1], width - c);
    }
  }
}

// e^x for x ≤ 0, cut to zero well before the subnormals, which are slow.
INLINE vf softmax_term(vf x) {
  vi is_heard = ~(x < -50);
  return keep_where(is_heard, exponential(keep_where(is_heard, x)));
}

// What dropout multiplies the weights of one key by.
INLINE vf dropout_factors(const Attention s, QueryBlock b, isize key) {
  if (s.rate == 0) return splat(1);
  uint32_t position = ((uint32_t)key * s.heads + b.head) * (uint32_t)s.rows + b.query;
  return keep_where(survives_dropout(position, s.seed, s.rate), splat(1 / (1 - s.rate)));
}

INLINE void attend(const SegmentAttentionArgs a, QueryBlock b, isize width) {
  const isize stride = a.s.heads * width, own = b.query * stride + b.head * width;
  vf q[MAX_HEAD_WIDTH], out[MAX_HEAD_WIDTH], weights[KEY_BLOCK];
  vf top = splat(-INFINITE), total = {0};
  rows_to_lanes(q, a.s.q + own, b.count, stride, width, 1 / __builtin_sqrtf(width));
  for (isize c = 0; c < width; c++) out[c] = splat(0);

  for (isize key = b.first; key < b.end; key += KEY_BLOCK) {
    const isize keys = smaller(KEY_BLOCK, b.end - key), at = key * stride + b.head * width;
    lane_dots(weights, q, a.s.k + at, keys, stride, width);
    vf earlier_top = top;
    for (isize j = 0; j < keys; j++) top = choose(weights[j] > top, weights[j], top);
    vf shrink = softmax_term(earlier_top - top);
    total *= shrink;
    for (isize c = 0; c < width; c++) out[c] *= shrink;
    for (isize j = 0; j < keys; j++) {
      vf term = softmax_term(weights[j] - top);
      total += term;
      weights[j] = term * dropout_factors(a.s, b, key + j);
    }
    mix_into_lanes(out, weights, a.s.v + at, keys, stride, width);
  }

  vf share = 1 / total;
  for (isize c = 0; c < width; c++) out[c] *= share;
  lanes_to_rows(a.out + own, out, b.count, stride, width);
  store(a.log_sums + b.head * a.s.rows + b.query, top + logarithm(total), b.count);
}

// With P the weights and M the mask: dV = (P⊙M)ᵀ·dY, dS = P ⊙ (M ⊙ dY·Vᵀ - rowsum(dY ⊙ Y)).
INLINE void attend_gradient(const SegmentAttentionGradientArgs a, QueryBlock b, isize width) {
  const isize stride = a.s.heads * width, own = b.query * stride + b.head * width;
  const float scale = 1 / __builtin_sqrtf(width);
  vf q[MAX_HEAD_WIDTH], dy[MAX_HEAD_WIDTH], dq[MAX_HEAD_WIDTH];
  vf weights[KEY_BLOCK], d_scores[KEY_BLOCK], expected = {0};
  const vf log_sum = load(a.log_sums + b.head * a.s.rows + b.query, b.count);
  rows_to_lanes(dy, a.dy + own, b.count, stride, width, 1);
  rows_to_lanes(q, a.out + own, b.count, stride, width, 1);
  for (isize c = 0; c < width; c++) expected += dy[c] * q[c];
  rows_to_lanes(q, a.s.q + own, b.count, stride, width, scale);
  for (isize c = 0; c < width; c++) dq[c] = splat(0);

  for (isize key = b.first; key < b.end; key += KEY_BLOCK) {
    const isize keys = smaller(KEY_BLOCK, b.end - key), at = key * stride + b.head * width;
    lane_dots(weights, q, a.s.k + at, keys, stride, width);
    lane_dots(d_scores, dy, a.s.v + at, keys, stride, width);
    for (isize j = 0; j < keys; j++) {
      vf weight = softmax_term(weights[j] - log_sum), mask = dropout_factors(a.s, b, key + j);
      d_scores[j] = weight * (mask * d_scores[j] - expected);
      weights[j] = weight * mask;
    }
    mix_into_lanes(dq, d_scores, a.s.k + at, keys, stride, width);
    mix_into_rows(a.dk + at, d_scores, a.s.q + own, b.count, keys, stride, width, scale);
    mix_into_rows(a.dv + at, weights, a.dy + own, b.count, keys, stride, width, 1);
  }

  for (isize c = 0; c < width; c++) dq[c] *= scale;
  lanes_to_rows(a.dq + own, dq, b.count, stride, width);
}

// Threads share out items, each one head of one segment.
INLINE QueryBlock first_block(const Attention s, isize item) {
  const int32_t *bounds = s.offsets + item / s.heads;
  return (QueryBlock){item % s.heads, bounds[0], 0, bounds[0], bounds[1]};
}

// Calls function(args, block, head width), with a constant for the usual width.
#define EACH_QUERY_BLOCK(args, b, function)             \
  for (; b.query < b.end; b.query += LANES) {           \
    b.count = smaller(LANES, b.end - b.query);          \
    if ((args).s.head_width == 8) function(args, b, 8); \
    else function(args, b, (args).s.head_width);        \
  }

INLINE double attention_cost(const Attention s) {
  double blocks = 0;
  for (isize segment = 0; segment < s.segments; segment++) {
    isize length = s.offsets[segment + 1] - s.offsets[segment];
    blocks += (double)length * pieces_of(length, LANES);
  }
  return blocks * s.heads * (s.head_width + 16);
}

static void attention_range(const void *raw, isize begin, isize end) {
  const SegmentAttentionArgs a = *(const SegmentAttentionArgs *)raw;
  for (isize item = begin; item < end; item++) {
    QueryBlock b = first_block(a.s, item);
    EACH_QUERY_BLOCK(a, b, attend);
  }
}

static void segment_attention(const void *raw) {
  const SegmentAttentionArgs *a = raw;
  parallel_range(attention_range, a, a->s.segments * a->s.heads, attention_cost(a->s));
}

static void attention_gradient_range(const void *raw, isize begin, isize end) {
  const SegmentAttentionGradientArgs a = *(const SegmentAttentionGradientArgs *)raw;
  const isize width = a.s.head_width;
  for (isize item = begin; item < end; item++) {
    QueryBlock b = first_block(a.s, item);
    for (isize row = b.first; row < b.end; row++) {
      for (isize c = 0, at = (row * a.s.heads + b.head) * width; c < width; c += LANES) {
        store(a.dk + at + c, splat(0), width - c);
        store(a.dv + at + c, splat(0), width - c);
      }
    }
    EACH_QUERY_BLOCK(a, b, attend_gradient);
  }
}

static void segment_attention_gradient(const void *raw) {
  const SegmentAttentionGradientArgs *a = raw;
  parallel_range(attention_gradient_range, a, a->s.segments * a->s.heads, 3 * attention_cost(a->s));
}
