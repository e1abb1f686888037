// The cell of a child-sum Tree-LSTM, for one level of a forest. See src/routines/tree-cell.ts.
#pragma once
#include "functions.h"
#include "sparse.h"

// Where each part lies in a row of 4·width values. Saved gates hold tanh(c) in the last.
enum { INPUT_GATE, OUTPUT_GATE, UPDATE, FORGET_GATE, CELL_PARTS, SQUASHED_CELL = FORGET_GATE };

// These expect the vector's columns to start at `j`, and `count` to be left from there.
#define CELL_PART(row, part) load((row) + (part) * a.width + j, count)
#define SET_CELL_PART(row, part, value) store((row) + (part) * a.width + j, (value), count)

typedef struct {
  Pattern s;
  isize width, stride;
  const float *projected, *terms, *carried;
  float *gates, *forgets, *cells, *hidden;
} TreeCellArgs;

// tanh(c) waits for the gates. It has a pass of its own, so that the processor can overlap the
// long chains of neighbouring rows.
INLINE void open_gates(const TreeCellArgs a, isize row, isize j, isize count) {
  const float *own = a.projected + row * a.stride;
  vf i = CELL_PART(own, INPUT_GATE), o = CELL_PART(own, OUTPUT_GATE), g = CELL_PART(own, UPDATE);
  vf c = {0};
  EACH_ENTRY(a.s, row) {
    isize edge = column_of(a.s, e) * a.width;
    const float *term = a.terms + CELL_PARTS * edge;
    i += CELL_PART(term, INPUT_GATE);
    o += CELL_PART(term, OUTPUT_GATE);
    g += CELL_PART(term, UPDATE);
    vf f = sigmoid(CELL_PART(own, FORGET_GATE) + CELL_PART(term, FORGET_GATE));
    store(a.forgets + edge + j, f, count);
    c += f * load(a.carried + edge + j, count);
  }
  i = sigmoid(i);
  g = hyperbolic_tangent(g);
  float *gates = a.gates + CELL_PARTS * row * a.width;
  SET_CELL_PART(gates, INPUT_GATE, i);
  SET_CELL_PART(gates, OUTPUT_GATE, sigmoid(o));
  SET_CELL_PART(gates, UPDATE, g);
  store(a.cells + row * a.width + j, c + i * g, count);
}

INLINE void emit_state(const TreeCellArgs a, isize row, isize j, isize count) {
  float *gates = a.gates + CELL_PARTS * row * a.width;
  vf t = hyperbolic_tangent(load(a.cells + row * a.width + j, count));
  SET_CELL_PART(gates, SQUASHED_CELL, t);
  store(a.hidden + row * a.width + j, CELL_PART(gates, OUTPUT_GATE) * t, count);
}

#define EACH_CELL_VECTOR(function, a, begin, end)                               \
  for (isize row = (begin); row < (end); row++) {                               \
    isize j = 0;                                                                \
    for (; j + LANES <= (a).width; j += LANES) function((a), row, j, LANES);    \
    if (j < (a).width) function((a), row, j, (a).width - j);                    \
  }

#define CELL_BLOCK 16

static void tree_cell_range(const void *raw, isize begin, isize end) {
  const TreeCellArgs a = *(const TreeCellArgs *)raw;
  for (isize block = begin; block < end; block += CELL_BLOCK) {
    isize last = smaller(block + CELL_BLOCK, end);
    EACH_CELL_VECTOR(open_gates, a, block, last)
    EACH_CELL_VECTOR(emit_state, a, block, last)
  }
}

static void tree_cell(const void *raw) {
  const TreeCellArgs *a = raw;
  parallel_range(tree_cell_range, a, a->s.rows, 8 * pattern_cost(a->s, a->width));
}

typedef struct {
  Pattern s;
  isize width, stride;
  const float *gates, *forgets, *carried, *d_hidden, *d_cells;
  float *d_projected, *d_terms, *d_carried;
} TreeCellGradientArgs;

INLINE void cell_gradient(const TreeCellGradientArgs a, isize row, isize j, isize count) {
  const float *gates = a.gates + CELL_PARTS * row * a.width;
  vf i = CELL_PART(gates, INPUT_GATE), o = CELL_PART(gates, OUTPUT_GATE);
  vf g = CELL_PART(gates, UPDATE), t = CELL_PART(gates, SQUASHED_CELL);
  vf dh = load(a.d_hidden + row * a.width + j, count);
  vf dc = load(a.d_cells + row * a.width + j, count) + dh * o * (1 - t * t);
  vf di = dc * g * i * (1 - i), d_o = dh * t * o * (1 - o), dg = dc * i * (1 - g * g);
  vf df_sum = {0};
  EACH_ENTRY(a.s, row) {
    isize edge = column_of(a.s, e) * a.width;
    float *d_term = a.d_terms + CELL_PARTS * edge;
    vf f = load(a.forgets + edge + j, count);
    vf df = dc * load(a.carried + edge + j, count) * f * (1 - f);
    SET_CELL_PART(d_term, INPUT_GATE, di);
    SET_CELL_PART(d_term, OUTPUT_GATE, d_o);
    SET_CELL_PART(d_term, UPDATE, dg);
    SET_CELL_PART(d_term, FORGET_GATE, df);
    store(a.d_carried + edge + j, dc * f, count);
    df_sum += df;
  }
  float *d_own = a.d_projected + row * a.stride;
  SET_CELL_PART(d_own, INPUT_GATE, di);
  SET_CELL_PART(d_own, OUTPUT_GATE, d_o);
  SET_CELL_PART(d_own, UPDATE, dg);
  SET_CELL_PART(d_own, FORGET_GATE, df_sum);
}

static void tree_cell_gradient_range(const void *raw, isize begin, isize end) {
  const TreeCellGradientArgs a = *(const TreeCellGradientArgs *)raw;
  EACH_CELL_VECTOR(cell_gradient, a, begin, end)
}

static void tree_cell_gradient(const void *raw) {
  const TreeCellGradientArgs *a = raw;
  parallel_range(tree_cell_gradient_range, a, a->s.rows, 4 * pattern_cost(a->s, a->width));
}
