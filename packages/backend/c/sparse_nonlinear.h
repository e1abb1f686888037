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

// A part owns some rows of dx and takes the entries that point there, into a table of its own.
typedef struct {
  const RectifiedSumGradientArgs *args;
  isize parts;
  float *second_table;
} RectifiedParts;

#define MAX_SECOND_TABLE 16384

INLINE void rectified_gradient_strip(const RectifiedSumGradientArgs a, isize first, isize end,
                                     isize column, isize count) {
  isize start = first * a.width + column;
  const float *own = a.self_scale != 0 ? a.dy + start : 0;
  start_rows(a.dx + start, own, a.self_scale, end - first, a.width, count);
  start_rows(a.d_table + column, 0, 0, a.table_rows, a.width, count);
  for (isize row = 0; row < a.s.rows; row++) {
    const float *dy = a.dy + row * a.width + column;
    EACH_ENTRY(a.s, row) {
      if (column_of(a.s, e) < first || column_of(a.s, e) >= end) continue;
      isize source = column_of(a.s, e) * a.width + column;
      isize shift = a.lookup[e] * a.width + column;
      vf g[STRIP_VECTORS] = {0};
      EACH_VECTOR g[v] = keep_where(LOAD(a.x + source) + LOAD(a.table + shift) > 0, LOAD(dy));
      EACH_VECTOR STORE(a.dx + source, LOAD(a.dx + source) + g[v]);
      EACH_VECTOR STORE(a.d_table + shift, LOAD(a.d_table + shift) + g[v]);
    }
  }
}

static void rectified_gradient_parts(const void *raw, isize begin, isize end) {
  const RectifiedParts *job = raw;
  for (isize part = begin; part < end; part++) {
    RectifiedSumGradientArgs a = *job->args;
    if (part > 0) a.d_table = job->second_table;
    isize first = a.s.columns * part / job->parts, last = a.s.columns * (part + 1) / job->parts;
    for (isize column = 0; column < a.width; column += STRIP) {
      ON_STRIP(a.width, column, rectified_gradient_strip, a, first, last);
    }
  }
}

static void rectified_sum_gradient(const void *raw) {
  const RectifiedSumGradientArgs *a = raw;
  _Alignas(64) float second_table[MAX_SECOND_TABLE];
  isize size = a->table_rows * a->width;
  // Every part scans all entries, so there are two at most.
  isize parts = size <= MAX_SECOND_TABLE ? smaller(2, part_count(a->s.columns)) : 1;
  RectifiedParts job = {a, parts, second_table};
  parallel_range(rectified_gradient_parts, &job, job.parts, 2 * pattern_cost(a->s, a->width));
  for (isize i = 0; job.parts > 1 && i < size; i++) a->d_table[i] += second_table[i];
}
