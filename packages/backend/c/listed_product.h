// Products whose rows and terms lie at listed offsets, so that image patches are read in place.
#pragma once
#include "matmul.h"

// out[out_rows[i] + j] = relu?(Σ_p a[a_rows[i] + a_terms[p]] · b[b_terms[p] + j·b_step] + …)
typedef struct {
  const float *a, *b, *bias;
  float *out;
  const isize *a_rows, *out_rows, *a_terms, *b_terms;
  isize rows, columns, terms, b_step; // at most PANEL_DEPTH terms
  int accumulate, relu;
} ListedProduct;

// With one vector to a row, it takes this many rows to keep the multipliers busy.
#define NARROW_ROWS 8

INLINE void listed_finish(const ListedProduct *t, vf sum, isize row, isize column, isize count) {
  float *out = t->out + t->out_rows[row] + column;
  if (t->accumulate) sum += load(out, count);
  if (t->bias) sum += load(t->bias + column, count);
  store(out, t->relu ? rectify(sum) : sum, count);
}

INLINE void listed_tiles(const ListedProduct t, isize column, const int vectors, const int rows) {
  vf panel[PANEL_DEPTH * TILE_VECTORS];
  isize count = smaller(t.columns - column, vectors * LANES);
  for (isize p = 0; p < t.terms; p++) {
    const float *b = t.b + t.b_terms[p] + column * t.b_step;
    vf *packed = panel + p * vectors;
    if (t.b_step == 1) {
      UNROLL for (int v = 0; v < vectors; v++) packed[v] = LOAD(b);
    } else {
      packed[vectors - 1] = (vf){0};
      for (isize j = 0; j < count; j++) ((float *)packed)[j] = b[j * t.b_step];
    }
  }
  for (isize first = 0; first < t.rows; first += rows) {
    vf sum[NARROW_ROWS][TILE_VECTORS];
    const float *a[NARROW_ROWS];
    UNROLL for (int i = 0; i < rows; i++) {
      a[i] = t.a + t.a_rows[smaller(first + i, t.rows - 1)]; // spare rows repeat the last one
      UNROLL for (int v = 0; v < vectors; v++) sum[i][v] = (vf){0};
    }
    for (isize p = 0; p < t.terms; p++) {
      UNROLL for (int i = 0; i < rows; i++) {
        float value = a[i][t.a_terms[p]];
        UNROLL for (int v = 0; v < vectors; v++) sum[i][v] += value * panel[p * vectors + v];
      }
    }
    UNROLL for (int i = 0; i < rows; i++) if (first + i < t.rows) {
      UNROLL for (int v = 0; v < vectors; v++) {
        isize filled = v < vectors - 1 ? LANES : count - v * LANES;
        listed_finish(&t, sum[i][v], first + i, column + v * LANES, filled);
      }
    }
  }
}

static void listed_product(const ListedProduct *t) {
  for (isize j = 0; j < t->columns; j += TILE_VECTORS * LANES) {
    switch (pieces_of(t->columns - j, LANES)) {
      case 1: listed_tiles(*t, j, 1, NARROW_ROWS); break;
#if TILE_VECTORS == 4
      case 2: listed_tiles(*t, j, 2, NARROW_ROWS); break;
      case 3: listed_tiles(*t, j, 3, TILE_ROWS); break;
#endif
      default: listed_tiles(*t, j, TILE_VECTORS, TILE_ROWS);
    }
  }
}

// For so few columns that the lanes are better spent on the terms: each is a run of `length`
// values in both a and b.
static void listed_dots(const ListedProduct *product, isize length) {
  const ListedProduct t = *product;
  for (isize first = 0; first < t.rows; first += NARROW_ROWS) {
    const float *a[NARROW_ROWS];
    UNROLL for (int i = 0; i < NARROW_ROWS; i++) {
      a[i] = t.a + t.a_rows[smaller(first + i, t.rows - 1)];
    }
    for (isize j = 0; j < t.columns; j++) {
      vf sum[NARROW_ROWS] = {0};
      for (isize p = 0; p < t.terms; p++) {
        for (isize c = 0; c < length; c += LANES) {
          vf b = load(t.b + t.b_terms[p] + j * t.b_step + c, length - c);
          UNROLL for (int i = 0; i < NARROW_ROWS; i++) {
            sum[i] += load(a[i] + t.a_terms[p] + c, length - c) * b;
          }
        }
      }
      UNROLL for (int i = 0; i < NARROW_ROWS; i++) if (first + i < t.rows) {
        float *out = t.out + t.out_rows[first + i] + j;
        float value = lane_sum(sum[i]) + (t.accumulate ? *out : 0) + (t.bias ? t.bias[j] : 0);
        *out = t.relu && value < 0 ? 0 : value;
      }
    }
  }
}

// Several rows at a time share each load of b, and keep the adders from waiting on one sum.
#define COLUMNWISE_ROWS (TILE_VECTORS == 4 ? 5 : 4)

INLINE void columnwise_tiles(const ListedProduct t, isize column, isize count, const int vectors) {
  const isize last = count - (vectors - 1) * LANES;
  for (isize first = 0; first < t.rows; first += COLUMNWISE_ROWS) {
    vf sum[COLUMNWISE_ROWS][TILE_VECTORS];
    const float *a[COLUMNWISE_ROWS];
    UNROLL for (int i = 0; i < COLUMNWISE_ROWS; i++) {
      a[i] = t.a + t.a_rows[smaller(first + i, t.rows - 1)] + column;
      UNROLL for (int v = 0; v < vectors; v++) sum[i][v] = (vf){0};
    }
    for (isize p = 0; p < t.terms; p++) {
      UNROLL for (int v = 0; v < vectors; v++) {
        isize filled = v < vectors - 1 ? LANES : last, at = t.a_terms[p] + v * LANES;
        vf b = load(t.b + t.b_terms[p] + column + v * LANES, filled);
        UNROLL for (int i = 0; i < COLUMNWISE_ROWS; i++) sum[i][v] += load(a[i] + at, filled) * b;
      }
    }
    UNROLL for (int i = 0; i < COLUMNWISE_ROWS; i++) if (first + i < t.rows) {
      UNROLL for (int v = 0; v < vectors; v++) {
        listed_finish(&t, sum[i][v], first + i, column + v * LANES, v < vectors - 1 ? LANES : last);
      }
    }
  }
}

// Column by column: a is read at a_rows[i] + a_terms[p] + j, and b_step is 1.
static void listed_columnwise(const ListedProduct *t) {
  const isize whole = t->columns / LANES * LANES;
  for (isize j = 0; j < whole; j += TILE_VECTORS * LANES) {
    switch ((whole - j) / LANES) {
      case 1: columnwise_tiles(*t, j, LANES, 1); break;
#if TILE_VECTORS == 4
      case 2: columnwise_tiles(*t, j, 2 * LANES, 2); break;
      case 3: columnwise_tiles(*t, j, 3 * LANES, 3); break;
#endif
      default: columnwise_tiles(*t, j, TILE_VECTORS * LANES, TILE_VECTORS);
    }
  }
  if (whole < t->columns) columnwise_tiles(*t, whole, t->columns % LANES, 1);
}
