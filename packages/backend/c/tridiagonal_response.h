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

// One row of S·z' = G·z + input, after elimination and division by its pivot.
typedef struct {
  vd before, own, after; // G's entries
  vd lower, upper;       // S's, beside its diagonal
} SweepRow;

// The rows of one system a lane, and its factors.
typedef struct {
  isize order, first, lanes;
  vd *rows, *inverse_pivots, *spare;
} LaneSystems;

// The gradient sums over this many steps at a time, in registers.
#define STEP_BLOCK 8
#define SWEEP_VECTORS ((isize)(sizeof(SweepRow) / sizeof(vd)))

INLINE isize system_size(const Recurrences *a) { return (READOUTS + a->outputs) * a->order; }

// Spare lanes repeat the last system.
static LaneSystems open_systems(const Recurrences *a, isize index, isize spare_vectors) {
  const isize n = a->order, size = system_size(a), first = index * WIDE_LANES;
  vd *aligned = (vd *)(((uintptr_t)a->scratch + VECTOR_BYTES - 1) & -(uintptr_t)VECTOR_BYTES);
  vd *rows = aligned + index * (size + n + spare_vectors);
  const isize lanes = smaller(a->count - first, WIDE_LANES);
  LaneSystems g = {n, first, lanes, rows, rows + size, rows + size + n};
  for (isize lane = 0; lane < WIDE_LANES; lane++) {
    const double *system = a->systems + (first + smaller(lane, g.lanes - 1)) * size;
    for (isize i = 0; i < size; i++) rows[i][lane] = system[i];
  }
  for (isize j = 0; j < n; j++) {
    vd pivot = rows[S_DIAGONAL * n + j];
    if (j > 0) pivot -= rows[S_BELOW * n + j - 1] * g.inverse_pivots[j - 1] * rows[S_ABOVE * n + j];
    g.inverse_pivots[j] = 1 / pivot;
  }
  return g;
}

// The entry (row, column) of S or G, or of its transpose, whose bands start at `above`.
INLINE vd band_entry(const LaneSystems *g, isize above, isize row, isize column, int transpose) {
  if (column < 0 || column >= g->order) return (vd){0};
  const isize i = transpose ? column : row, j = transpose ? row : column;
  return g->rows[(above + 1 + i - j) * g->order + j];
}

// S and its transpose have the same pivots.
static void prepare_sweep(const LaneSystems *g, SweepRow *sweep, int transpose) {
  for (isize j = 0; j < g->order; j++) {
    const vd inverse = g->inverse_pivots[j];
    sweep[j] = (SweepRow){inverse * band_entry(g, G_ABOVE, j, j - 1, transpose),
                          inverse * band_entry(g, G_ABOVE, j, j, transpose),
                          inverse * band_entry(g, G_ABOVE, j, j + 1, transpose),
                          inverse * band_entry(g, S_ABOVE, j, j - 1, transpose),
                          inverse * band_entry(g, S_ABOVE, j, j + 1, transpose)};
  }
}

// z = S⁻¹(G·previous + input). If `has_input`, z holds it on entry, over the pivots; otherwise z
// may be `previous`.
INLINE void next_state(const SweepRow *sweep, isize n, const vd *previous, vd *z,
                       const int has_input) {
  vd before = {0}, own = previous[0], carry = {0};
  for (isize j = 0; j < n; j++) {
    const vd after = previous[smaller(j + 1, n - 1)];
    vd right = has_input ? z[j] + sweep[j].own * own : sweep[j].own * own;
    right += sweep[j].before * before;
    right += sweep[j].after * after;
    z[j] = carry = right - sweep[j].lower * carry;
    before = own;
    own = after;
  }
  for (isize j = n - 1; j >= 0; j--) {
    carry = z[j] - sweep[j].upper * carry;
    vl is_negligible = (vd)((vl)carry & INT64_MAX) < NEGLIGIBLE_STATE;
    z[j] = (vd)((vl)carry & ~is_negligible);
  }
}

// z = S⁻¹·start. It fills `zeros`, the state before.
static void first_state(const LaneSystems *g, const SweepRow *sweep, vd *zeros, vd *z) {
  for (isize j = 0; j < g->order; j++) {
    zeros[j] = (vd){0};
    z[j] = g->rows[START * g->order + j] * g->inverse_pivots[j];
  }
  next_state(sweep, g->order, zeros, z, 1);
}

static void tridiagonal_response_groups(const void *raw, isize begin, isize end) {
  const TridiagonalResponseArgs *args = raw;
  const Recurrences a = args->shared;
  const isize n = a.order;
  for (isize index = begin; index < end; index++) {
    const LaneSystems g = open_systems(&a, index, (SWEEP_VECTORS + 2) * n);
    SweepRow *sweep = (SweepRow *)g.spare;
    vd *z = (vd *)(sweep + n);
    prepare_sweep(&g, sweep, 0);
    first_state(&g, sweep, z + n, z);
    for (isize step = 0; step < a.length; step++) {
      if (step > 0) next_state(sweep, n, z, z, 0);
      for (isize output = 0; output < a.outputs; output++) {
        const vd *readout = g.rows + (READOUTS + output) * n;
        vd sum = {0};
        for (isize j = 0; j < n; j++) sum += readout[j] * z[j];
        for (isize lane = 0; lane < g.lanes; lane++)
          args->out[((g.first + lane) * a.outputs + output) * a.length + step] = sum[lane];
      }
    }
  }
}

// dS -= Σ mu·zᵀ and dG += Σ mu·previousᵀ on the bands, over `steps` states from `z` on. The rows of
// `mu` have a 0 beyond each end.
INLINE void add_band_gradients(vd *gradient, const vd *mu, const vd *z, isize steps, isize n) {
  for (isize j = 0; j < n; j++) {
    vd of_s[3] = {0}, of_g[3] = {0}, previous = z[j - n];
    for (isize step = 0; step < steps; step++) {
      const vd state = z[step * n + j];
      UNROLL for (int band = 0; band < 3; band++) {
        const vd pull = mu[step * (n + 2) + j + band - 1];
        of_s[band] += pull * state;
        of_g[band] += pull * previous;
      }
      previous = state;
    }
    UNROLL for (int band = 0; band < 3; band++) {
      gradient[(S_ABOVE + band) * n + j] -= of_s[band];
      gradient[(G_ABOVE + band) * n + j] += of_g[band];
    }
  }
}

// Writes Σ_m dy[m, step]·readout_m over the pivots to `pull`, and adds to the readouts' gradients.
INLINE void pull_from_outputs(const TridiagonalResponseGradientArgs *args, const LaneSystems *g,
                              isize step, const vd *z, vd *gradient, vd *pull) {
  const Recurrences a = args->shared;
  const isize n = a.order;
  const vd *inverse_pivots = g->inverse_pivots;
  for (isize output = 0; output < a.outputs; output++) {
    const vd *readout = g->rows + (READOUTS + output) * n;
    vd dy = {0}, *d_readout = gradient + (READOUTS + output) * n;
    for (isize lane = 0; lane < g->lanes; lane++)
      dy[lane] = args->dy[((g->first + lane) * a.outputs + output) * a.length + step];
    for (isize j = 0; j < n; j++) {
      const vd term = readout[j] * inverse_pivots[j] * dy;
      pull[j] = output == 0 ? term : pull[j] + term;
      d_readout[j] += z[j] * dy;
    }
  }
}

// The adjoint is a recurrence of the same kind: Sᵀ·mu = Gᵀ·(the next mu) + the outputs' pull.
static void tridiagonal_response_gradient_groups(const void *raw, isize begin, isize end) {
  const TridiagonalResponseGradientArgs *args = raw;
  const Recurrences a = args->shared;
  const isize n = a.order, size = system_size(&a), zeroed = size + STEP_BLOCK * (n + 2);
  for (isize index = begin; index < end; index++) {
    const LaneSystems g = open_systems(&a, index, zeroed + (SWEEP_VECTORS + 2 + a.length) * n);
    vd *gradient = g.spare, *block = gradient + size + 1;
    SweepRow *sweep = (SweepRow *)(g.spare + zeroed);
    vd *zeros = (vd *)(sweep + n), *states = zeros + n;
    for (isize i = 0; i < zeroed; i++) g.spare[i] = (vd){0};
    prepare_sweep(&g, sweep, 0);
    first_state(&g, sweep, zeros, states);
    for (isize step = 1; step < a.length; step++)
      next_state(sweep, n, states + (step - 1) * n, states + step * n, 0);

    prepare_sweep(&g, sweep, 1);
    const vd *later = zeros;
    for (isize step = a.length - 1; step >= 0; step--) {
      vd *mu = block + step % STEP_BLOCK * (n + 2), *z = states + step * n;
      pull_from_outputs(args, &g, step, z, gradient, mu);
      next_state(sweep, n, later, mu, 1);
      later = mu;
      if (mu == block) add_band_gradients(gradient, mu, z, smaller(STEP_BLOCK, a.length - step), n);
    }
    for (isize j = 0; j < n; j++) gradient[START * n + j] = later[j];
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
