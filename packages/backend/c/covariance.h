// A covariance function between two sets of points, in float64, and its gradients. Vectors run
// along the right points, which are stored by coordinate. The gradient computes the values again.
#pragma once
#include "doubles.h"

enum { SHAPE_SE, SHAPE_MATERN12, SHAPE_MATERN32, SHAPE_MATERN52, SHAPE_CAUCHY, SHAPE_LINEAR };

// The gradient takes a row's pairs this many at a time.
#define PAIR_RUN 256

typedef struct {
  isize shape, rows, columns, width, axis_count, match_count, groups;
  const int32_t *axes, *matches, *offsets;
  const double *weights, *left, *right, *factor;
} CovarianceInputs;

typedef struct {
  CovarianceInputs in;
  double *out;
} CovarianceArgs;

typedef struct {
  CovarianceInputs in;
  const double *d_values;
  double *d_weights, *d_left, *d_right;
} CovarianceGradientArgs;

// Values, their slopes in q, and where it is known, q itself.
typedef struct {
  vd value, slope, q;
} Curve;

INLINE Curve curve_at(isize shape, vd q) {
  if (shape == SHAPE_SE) {
    vd value = decay_doubles(q * 0.5);
    return (Curve){value, value * -0.5};
  }
  if (shape == SHAPE_LINEAR) return (Curve){q, 1 + (vd){0}};
  if (shape == SHAPE_CAUCHY) {
    vd value = 1 / (1 + q);
    return (Curve){value, -value * value};
  }
  vd r = root_doubles(q * (shape == SHAPE_MATERN12 ? 1.0 : shape == SHAPE_MATERN32 ? 3.0 : 5.0));
  vd decay = decay_doubles(r);
  if (shape == SHAPE_MATERN12) return (Curve){decay, keep_doubles(r != 0, decay / (-2 * r))};
  if (shape == SHAPE_MATERN32) return (Curve){(1 + r) * decay, -1.5 * decay};
  return (Curve){(1 + r + r * r * (1.0 / 3)) * decay, (-5.0 / 6) * (1 + r) * decay};
}

// One left point with the right points from `column` on, at the scale 1.
INLINE Curve pair_curve(const CovarianceInputs a, const double *point, isize column, isize pair,
                        isize count) {
  vl counts = ~(vl){0};
  for (isize k = 0; k < a.match_count; k++) {
    counts &= load_doubles(a.right + a.matches[k] * a.columns + column, count) == point[a.matches[k]];
  }
  vd q = {0};
  for (isize k = 0; k < a.axis_count; k++) {
    vd other = load_doubles(a.right + a.axes[k] * a.columns + column, count);
    vd gap = point[a.axes[k]] - other;
    counts &= gap == gap;
    q += a.weights[1 + k] * (a.shape == SHAPE_LINEAR ? point[a.axes[k]] * other : gap * gap);
  }
  Curve curve = a.axis_count > 0 ? curve_at(a.shape, q) : (Curve){1 + q, q};
  vd factor = a.factor ? load_doubles(a.factor + pair, count) : 1 + (vd){0};
  return (Curve){keep_doubles(counts, curve.value * factor),
                 keep_doubles(counts, curve.slope * factor), keep_doubles(counts, q)};
}

// Each left point `row`, whose pairs start at `pair` and are with the right points [first, stop).
#define EACH_LEFT_POINT(a)                                                                   \
  for (isize group = 0, pair = 0; group < (a.offsets ? a.groups : 1); group++)               \
    for (isize first = a.offsets ? a.offsets[group] : 0, row = first,                        \
               stop = a.offsets ? a.offsets[group + 1] : a.columns;                          \
         row < (a.offsets ? stop : a.rows); row++, pair += stop - first)

INLINE void add_covariances(const CovarianceInputs a, double *restrict out) {
  EACH_LEFT_POINT(a) {
    for (isize j = first, at = pair; j < stop; j += DOUBLES, at += DOUBLES) {
      vd value = pair_curve(a, a.left + row * a.width, j, at, stop - j).value;
      add_doubles(out + at, a.weights[0] * value, stop - j);
    }
  }
}

// A squared exponential of one axis with `matches` gates is the commonest term by far. Given such
// inputs, this returns them with constants in place, so that an inlined function has no inner loops.
INLINE CovarianceInputs as_plain(CovarianceInputs a, const isize matches) {
  a.shape = SHAPE_SE;
  a.axis_count = 1;
  a.match_count = matches;
  a.factor = 0;
  return a;
}

#define WITH_CONSTANTS(a, function, last)                                    \
  do {                                                                       \
    int is_plain = a.shape == SHAPE_SE && a.axis_count == 1 && !a.factor;    \
    if (is_plain && a.match_count == 0) function(as_plain(a, 0), last);      \
    else if (is_plain && a.match_count == 1) function(as_plain(a, 1), last); \
    else function(a, last);                                                  \
  } while (0)

static void covariance(const void *raw) {
  const CovarianceArgs *args = raw;
  WITH_CONSTANTS(args->in, add_covariances, args->out);
}

// From the gradients of q for a run of pairs, to those of one axis's weight and coordinates.
INLINE void through_axis(const CovarianceGradientArgs g, isize k, isize row, isize column,
                         isize count, const vd *d_q) {
  const CovarianceInputs a = g.in;
  const int is_linear = a.shape == SHAPE_LINEAR;
  const isize own = row * a.width + a.axes[k], others = a.axes[k] * a.columns + column;
  const double x = a.left[own], gain = a.weights[1 + k] * (is_linear ? 1 : 2);
  if (x != x) return;
  vd d_weight = {0}, d_x = {0};
  for (isize j = 0; j < count; j += DOUBLES, d_q++) {
    vd other = load_doubles(a.right + others + j, count - j);
    vd lever = keep_doubles(other == other, is_linear ? other : x - other);
    vd pull = *d_q * lever;
    d_weight += is_linear ? pull * x : pull * lever;
    d_x += pull;
    if (g.d_right) add_doubles(g.d_right + others + j, gain * (is_linear ? *d_q * x : -pull), count - j);
  }
  g.d_weights[1 + k] += sum_doubles(d_weight);
  if (g.d_left) g.d_left[own] += gain * sum_doubles(d_x);
}

INLINE void add_gradients(const CovarianceInputs a, CovarianceGradientArgs g) {
  g.in = a;
  // Where one weight's is the only gradient of q that is wanted, it is Σ dq·q / w, in one pass.
  const int is_short = a.axis_count == 1 && !g.d_left && !g.d_right && a.weights[1] > 0;
  vd d_scale = {0}, moment = {0}, d_q[PAIR_RUN / DOUBLES];
  EACH_LEFT_POINT(a) {
    for (isize column = first; column < stop; column += PAIR_RUN) {
      isize count = smaller(PAIR_RUN, stop - column), at = pair + column - first;
      for (isize j = 0; j < count; j += DOUBLES) {
        Curve curve = pair_curve(a, a.left + row * a.width, column + j, at + j, count - j);
        vd d_value = load_doubles(g.d_values + at + j, count - j);
        d_scale += d_value * curve.value;
        d_q[j / DOUBLES] = a.weights[0] * d_value * curve.slope;
        moment += d_q[j / DOUBLES] * curve.q;
      }
      if (is_short) continue;
      for (isize k = 0; k < a.axis_count; k++) through_axis(g, k, row, column, count, d_q);
    }
  }
  g.d_weights[0] += sum_doubles(d_scale);
  if (is_short) g.d_weights[1] += sum_doubles(moment) / a.weights[1];
}

static void covariance_gradient(const void *raw) {
  const CovarianceGradientArgs *args = raw;
  WITH_CONSTANTS(args->in, add_gradients, *args);
}
