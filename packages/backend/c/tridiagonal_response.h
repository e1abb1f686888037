// The impulse responses of many recurrences S·z' = G·z with tridiagonal S and G, in float64, with
// one system in each lane. S is factored once, without pivoting.
#pragma once

#define WIDE_LANES (VECTOR_BYTES / 8)
typedef double vd __attribute__((vector_size(VECTOR_BYTES)));
typedef int64_t vl __attribute__((vector_size(VECTOR_BYTES)));

// States below this become 0: they no longer matter, and subnormal numbers are slow.
#define NEGLIGIBLE_STATE 1e-150

// The rows of a system, each of `order` entries. The bands are stored by column.
enum { S_ABOVE, S_DIAGONAL, S_BELOW, G_ABOVE, G_DIAGONAL, G_BELOW, START, READOUTS };

typedef struct {
  isize count, order, outputs, length;
  const double *systems;
  double *scratch;
} Recurrences;

typedef struct {
  Recurrences shared;
  double *out;
} TridiagonalResponseArgs;

typedef struct {
  Recurrences shared;
  const double *dy;
  double *d_systems;
} TridiagonalResponseGradientArgs;

// S = L·U, where L has a unit diagonal and `below`, and U has 1 / `inverse` and the band above.
typedef struct {
  isize order, first, lanes;
  vd *rows, *below, *inverse, *spare;
} LaneSystems;

INLINE isize system_size(const Recurrences *a) { return (READOUTS + a->outputs) * a->order; }

// Spare lanes repeat the last system.
static LaneSystems open_systems(const Recurrences *a, isize index, isize spare_vectors) {
  const isize n = a->order, size = system_size(a), first = index * WIDE_LANES;
  vd *aligned = (vd *)(((uintptr_t)a->scratch + VECTOR_BYTES - 1) & -(uintptr_t)VECTOR_BYTES);
  vd *rows = aligned + index * (size + 2 * n + spare_vectors), *factors = rows + size;
  const isize lanes = smaller(a->count - first, WIDE_LANES);
  LaneSystems g = {n, first, lanes, rows, factors, factors + n, factors + 2 * n};
  for (isize lane = 0; lane < WIDE_LANES; lane++) {
    const double *system = a->systems + (first + smaller(lane, g.lanes - 1)) * size;
    for (isize i = 0; i < size; i++) rows[i][lane] = system[i];
  }
  for (isize j = 0; j < n; j++) {
    vd pivot = rows[S_DIAGONAL * n + j];
    if (j > 0) pivot -= g.below[j - 1] * rows[S_ABOVE * n + j];
    g.inverse[j] = 1 / pivot;
    g.below[j] = rows[S_BELOW * n + j] * g.inverse[j];
  }
  return g;
}

// z = S⁻¹·G·previous, or without a previous state S⁻¹·start.
INLINE void next_state(const LaneSystems *g, const vd *previous, vd *z) {
  const isize n = g->order;
  const vd *rows = g->rows;
  vd carry = {0};
  for (isize j = 0; j < n; j++) {
    vd right = previous ? rows[G_DIAGONAL * n + j] * previous[j] : rows[START * n + j];
    if (previous && j > 0) right += rows[G_BELOW * n + j - 1] * previous[j - 1];
    if (previous && j + 1 < n) right += rows[G_ABOVE * n + j + 1] * previous[j + 1];
    z[j] = carry = j > 0 ? right - g->below[j - 1] * carry : right;
  }
  for (isize j = n - 1; j >= 0; j--) {
    vd scaled = z[j] * g->inverse[j];
    carry = j + 1 < n ? scaled - (rows[S_ABOVE * n + j + 1] * g->inverse[j]) * carry : scaled;
    vl is_negligible = (carry < NEGLIGIBLE_STATE) & (carry > -NEGLIGIBLE_STATE);
    z[j] = (vd)((vl)carry & ~is_negligible);
  }
}

static void tridiagonal_response_groups(const void *raw, isize begin, isize end) {
  const TridiagonalResponseArgs *args = raw;
  const Recurrences a = args->shared;
  const isize n = a.order;
  for (isize index = begin; index < end; index++) {
    const LaneSystems g = open_systems(&a, index, 2 * n);
    for (isize step = 0; step < a.length; step++) {
      vd *z = g.spare + (step % 2) * n;
      if (step == 0) next_state(&g, 0, z);
      else next_state(&g, g.spare + (1 - step % 2) * n, z);
      for (isize output = 0; output < a.outputs; output++) {
        vd sum = {0};
        for (isize j = 0; j < n; j++) sum += g.rows[(READOUTS + output) * n + j] * z[j];
        for (isize lane = 0; lane < g.lanes; lane++)
          args->out[((g.first + lane) * a.outputs + output) * a.length + step] = sum[lane];
      }
    }
  }
}

// mu = S⁻ᵀ·pull
INLINE void solve_transposed(const LaneSystems *g, const vd *pull, vd *mu) {
  const isize n = g->order;
  vd carry = {0};
  for (isize j = 0; j < n; j++) {
    vd scaled = pull[j] * g->inverse[j];
    mu[j] = carry = j > 0 ? scaled - (g->rows[S_ABOVE * n + j] * g->inverse[j]) * carry : scaled;
  }
  for (isize j = n - 2; j >= 0; j--) mu[j] = carry = mu[j] - g->below[j] * carry;
}

// dS -= mu·zᵀ and dG += mu·previousᵀ on the bands, and pull = Gᵀ·mu.
// `mu` has a 0 beyond each end.
INLINE void pull_back(const LaneSystems *g, const vd *mu, const vd *z, const vd *previous,
                      vd *gradient, vd *pull) {
  const isize n = g->order;
  for (isize j = 0; j < n; j++) {
    vd sum = {0};
    UNROLL for (isize band = 0; band < 3; band++) {
      gradient[(S_ABOVE + band) * n + j] -= mu[j + band - 1] * z[j];
      gradient[(G_ABOVE + band) * n + j] += mu[j + band - 1] * previous[j];
      sum += g->rows[(G_ABOVE + band) * n + j] * mu[j + band - 1];
    }
    pull[j] = sum;
  }
}

static void tridiagonal_response_gradient_groups(const void *raw, isize begin, isize end) {
  const TridiagonalResponseGradientArgs *args = raw;
  const Recurrences a = args->shared;
  const isize n = a.order, size = system_size(&a), zeroed = size + 3 * n + 2;
  for (isize index = begin; index < end; index++) {
    const LaneSystems g = open_systems(&a, index, zeroed + a.length * n);
    // The n zeros before the states stand for the state before the first.
    vd *gradient = g.spare, *pull = gradient + size, *mu = pull + n + 1, *states = g.spare + zeroed;
    for (isize i = 0; i < zeroed; i++) gradient[i] = (vd){0};
    if (a.length > 0) next_state(&g, 0, states);
    for (isize step = 1; step < a.length; step++)
      next_state(&g, states + (step - 1) * n, states + step * n);

    for (isize step = a.length - 1; step >= 0; step--) {
      const vd *z = states + step * n;
      for (isize output = 0; output < a.outputs; output++) {
        vd dy = {0};
        for (isize lane = 0; lane < g.lanes; lane++)
          dy[lane] = args->dy[((g.first + lane) * a.outputs + output) * a.length + step];
        for (isize j = 0; j < n; j++) {
          pull[j] += g.rows[(READOUTS + output) * n + j] * dy;
          gradient[(READOUTS + output) * n + j] += z[j] * dy;
        }
      }
      solve_transposed(&g, pull, mu);
      pull_back(&g, mu, z, z - n, gradient, pull);
    }
    for (isize j = 0; j < n; j++) gradient[START * n + j] = mu[j];
    for (isize lane = 0; lane < g.lanes; lane++) {
      for (isize i = 0; i < size; i++)
        args->d_systems[(g.first + lane) * size + i] = gradient[i][lane];
    }
  }
}

static void over_systems(RangeTask task, const Recurrences *a) {
  isize groups = pieces_of(a->count, WIDE_LANES);
  parallel_range(task, a, groups, (12.0 + 2 * a->outputs) * groups * a->order * a->length);
}

static void tridiagonal_response(const void *args) {
  over_systems(tridiagonal_response_groups, args);
}
static void tridiagonal_response_gradient(const void *args) {
  over_systems(tridiagonal_response_gradient_groups, args);
}
