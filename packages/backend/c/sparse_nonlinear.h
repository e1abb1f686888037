// Reductions over the entries of sparse rows that are not linear: the maximum, and a sum of ReLUs.
#pragma once
#include "sparse.h"

typedef struct {
  Pattern s;
  isize width;
  const float *x;
  float *out;
  int32_t *winners;
} SparseMaxArgs;

INLINE void max_strip(const SparseMaxArgs a, isize begin, isize end, isize column, isize count) {
  for (isize row = begin; row < end; row++) {
    vf best[STRIP_VECTORS] = {0};
    vi winner[STRIP_VECTORS] = {0};
    EACH_VECTOR winner[v] -= 1;
    EACH_ENTRY(a.s, row) {
      int32_t source = (int32_t)column_of(a.s, e);
      EACH_VECTOR {
        vf x = LOAD(a.x + source * a.width + column);
        vi wins = (x > best[v]) | (x != x) | (winner[v] < 0);
        best[v] = choose(wins, x, best[v]);
        winner[v] = (wins & source) | (~wins & winner[v]);
      }
    }
    EACH_VECTOR {
      STORE(a.out + row * a.width + column, best[v]);
      STORE((float *)a.winners + row * a.width + column, (vf)winner[v]);
    }
  }
}

static void max_range(const void *raw, isize begin, isize end) {
  const SparseMaxArgs *a = raw;
  for (isize column = 0; column < a->width; column += STRIP) {
    ON_STRIP(a->width, column, max_strip, *a, begin, end);
  }
}

static void sparse_max(const void *raw) {
  const SparseMaxArgs *a = raw;
  parallel_range(max_range, a, a->s.rows, pattern_cost(a->s, a->width));
}

typedef struct {
  Pattern s;
  isize width, table_rows;
  REAL_SLOT self_scale;
  const int32_t *lookup;
  const float *x, *table;
  float *out;
} RectifiedSumArgs;

INLINE void rectified_strip(const RectifiedSumArgs a, isize begin, isize end, isize column,
                            isize count) {
  for (isize row = begin; row < end; row++) {
    isize at = row * a.width + column;
    vf sum[STRIP_VECTORS] = {0};
    if (a.self_scale != 0) {
      EACH_VECTOR sum[v] = a.self_scale * LOAD(a.x + at);
    }
    EACH_ENTRY(a.s, row) {
      const float *x = a.x + column_of(a.s, e) * a.width + column;
      const float *shift = a.table + a.lookup[e] * a.width + column;
      EACH_VECTOR sum[v] += rectify(LOAD(x) + LOAD(shift));
    }
    EACH_VECTOR STORE(a.out + at, sum[v]);
  }
}

static void rectified_range(const void *raw, isize begin, isize end) {
  const RectifiedSumArgs *a = raw;
  for (isize column = 0; column < a->width; column += STRIP) {
    ON_STRIP(a->width, column, rectified_strip, *a, begin, end);
  }
}

static void rectified_sum(const void *raw) {
  const RectifiedSumArgs *a = raw;
  parallel_range(rectified_range, a, a->s.rows, pattern_cost(a->s, a->width));
}

typedef struct {
  Pattern s;
  isize width, table_rows;
  REAL_SLOT self_scale;
  const int32_t *lookup;
  const float *x, *table, *dy;
  float *dx, *d_table;
} RectifiedSumGradientArgs;

INLINE void rectified_gradient_strip(const RectifiedSumGradientArgs a, isize column, isize count) {
  const float *own = a.self_scale != 0 ? a.dy + column : 0;
  start_rows(a.dx + column, own, a.self_scale, a.s.columns, a.width, count);
  start_rows(a.d_table + column, 0, 0, a.table_rows, a.width, count);
  for (isize row = 0; row < a.s.rows; row++) {
    vf dy[STRIP_VECTORS] = {0};
    EACH_VECTOR dy[v] = LOAD(a.dy + row * a.width + column);
    EACH_ENTRY(a.s, row) {
      isize source = column_of(a.s, e) * a.width + column;
      isize shift = a.lookup[e] * a.width + column;
      EACH_VECTOR {
        vf g = keep_where(LOAD(a.x + source) + LOAD(a.table + shift) > 0, dy[v]);
        STORE(a.dx + source, LOAD(a.dx + source) + g);
        STORE(a.d_table + shift, LOAD(a.d_table + shift) + g);
      }
    }
  }
}

static void rectified_gradient_range(const void *raw, isize begin, isize end) {
  const RectifiedSumGradientArgs *a = raw;
  for (isize strip = begin; strip < end; strip++) {
    ON_STRIP(a->width, strip * STRIP, rectified_gradient_strip, *a);
  }
}

static void rectified_sum_gradient(const void *raw) {
  const RectifiedSumGradientArgs *a = raw;
  double cost = 2 * pattern_cost(a->s, a->width);
  parallel_range(rectified_gradient_range, a, pieces_of(a->width, STRIP), cost);
}
