// The mean, sum and maximum of the messages own[row] + x[column] + table[lookup[entry]].
#pragma once
#include "sparse.h"

typedef struct {
  Pattern s;
  isize groups, width, table_rows;
  const int32_t *lookup;
} Summary;

typedef struct {
  Summary m;
  const float *own, *x, *table;
  float *out;
  int32_t *winners;
} SparseSummaryArgs;

typedef struct {
  Summary m;
  const int32_t *winners;
  const float *dy;
  float *d_own, *dx, *d_table;
} SparseSummaryGradientArgs;

// One vector of a row: `count` columns from `column` on, whose means go to out[to].
INLINE void summarize(const SparseSummaryArgs a, isize row, isize column, isize to, isize span,
                      isize count) {
  const isize width = a.m.width, degree = row_start(a.m.s, row + 1) - row_start(a.m.s, row);
  vf sum = {0}, best = {0};
  vi winner = (vi){0} - 1;
  EACH_ENTRY(a.m.s, row) {
    vf message = load(a.x + column_of(a.m.s, e) * width + column, count);
    if (a.table) message += load(a.table + a.m.lookup[e] * width + column, count);
    vi wins = (message > best) | (message != message) | (winner < 0);
    sum += message;
    best = choose(wins, message, best);
    winner = (wins & (int32_t)e) | (~wins & winner);
  }
  vf own = degree > 0 ? load(a.own + row * width + column, count) : splat(0);
  sum += (float)degree * own;
  store(a.out + to, degree > 0 ? sum * (1.0f / degree) : sum, count);
  store(a.out + to + span, sum, count);
  store(a.out + to + 2 * span, best + own, count);
  store((float *)a.winners + row * width + column, (vf)winner, count);
}

INLINE void summarize_gradient(const SparseSummaryGradientArgs a, isize row, isize column,
                               isize from, isize span, isize count) {
  const isize width = a.m.width, degree = row_start(a.m.s, row + 1) - row_start(a.m.s, row);
  if (degree == 0) {
    store(a.d_own + row * width + column, splat(0), count);
    return;
  }
  vf each = load(a.dy + from, count) * (1.0f / degree) + load(a.dy + from + span, count);
  vf d_best = load(a.dy + from + 2 * span, count);
  vi winner = (vi)load((const float *)a.winners + row * width + column, count);
  store(a.d_own + row * width + column, (float)degree * each + d_best, count);
  EACH_ENTRY(a.m.s, row) {
    vf g = each + keep_where(winner == (int32_t)e, d_best);
    float *dx = a.dx + column_of(a.m.s, e) * width + column;
    store(dx, load(dx, count) + g, count);
    if (!a.d_table) continue;
    float *d_table = a.d_table + a.m.lookup[e] * width + column;
    store(d_table, load(d_table, count) + g, count);
  }
}

// Calls `function` on each vector of one group of one row.
#define EACH_GROUP_VECTOR(args, row, group, span, function)                               \
  for (isize c = 0, at = 3 * (row * args.m.width + group * span); c < span; c += LANES) { \
    if (span - c >= LANES) function(args, row, group * span + c, at + c, span, LANES);    \
    else function(args, row, group * span + c, at + c, span, span - c);                   \
  }

static void summary_range(const void *raw, isize begin, isize end) {
  const SparseSummaryArgs a = *(const SparseSummaryArgs *)raw;
  const isize span = a.m.width / a.m.groups;
  for (isize row = begin; row < end; row++) {
    for (isize group = 0; group < a.m.groups; group++) {
      EACH_GROUP_VECTOR(a, row, group, span, summarize);
    }
  }
}

static void sparse_summary(const void *raw) {
  const SparseSummaryArgs *a = raw;
  parallel_range(summary_range, a, a->m.s.rows, 2 * pattern_cost(a->m.s, a->m.width));
}

INLINE void clear_columns(float *out, isize rows, isize width, isize begin, isize end) {
  for (isize row = 0; row < rows; row++) {
    for (isize c = begin; c < end; c += LANES) store(out + row * width + c, splat(0), end - c);
  }
}

// Rows collide in a scatter, so threads share out the groups.
static void summary_gradient_range(const void *raw, isize begin, isize end) {
  const SparseSummaryGradientArgs a = *(const SparseSummaryGradientArgs *)raw;
  const isize span = a.m.width / a.m.groups;
  clear_columns(a.dx, a.m.s.columns, a.m.width, begin * span, end * span);
  if (a.d_table) clear_columns(a.d_table, a.m.table_rows, a.m.width, begin * span, end * span);
  for (isize row = 0; row < a.m.s.rows; row++) {
    for (isize group = begin; group < end; group++) {
      EACH_GROUP_VECTOR(a, row, group, span, summarize_gradient);
    }
  }
}

static void sparse_summary_gradient(const void *raw) {
  const SparseSummaryGradientArgs *a = raw;
  parallel_range(summary_gradient_range, a, a->m.groups, 2 * pattern_cost(a->m.s, a->m.width));
}
