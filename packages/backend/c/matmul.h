// Matrix product in both precisions, from one template.
#pragma once
#if !defined(__wasm__)
#include <stdlib.h>
#endif

// The register tile: TILE_ROWS × TILE_VECTORS accumulators, plus one row of B and one value of A.
#if defined(__AVX512F__) || defined(__aarch64__)
#define TILE_ROWS 6
#define TILE_VECTORS 4
#elif defined(__AVX2__)
#define TILE_ROWS 6
#define TILE_VECTORS 2
#else
#define TILE_ROWS 4
#define TILE_VECTORS 2
#endif
// A panel of half the width or less leaves registers for more rows.
#define TALL_TILE_ROWS 8

// A packed panel of B, PANEL_DEPTH × TILE_VECTORS vectors, stays in the first-level cache,
#define PANEL_DEPTH 128
// and the rows of A that pass over it stay in the second.
#define BLOCK_ROWS (128 * TILE_ROWS)

// When a product is cut along k. That depends on the shapes alone, never on the threads.
#define DEPTH_PARTS 4
#define MIN_SPLIT_DEPTH 2048
#define MAX_SPLIT_RESULT (256 * 256)

#define REAL float
#define NAMED(name) name##_f32
#include "matmul_template.h"
#undef REAL
#undef NAMED

#define REAL double
#define NAMED(name) name##_f64
#include "matmul_template.h"
#undef REAL
#undef NAMED
