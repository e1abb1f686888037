// Matrix products whose entries are vectors of channels, for a list of matrices of any sizes.
#pragma once

// The register tile, in entries: each is one vector of channels.
#if defined(__AVX512F__) || defined(__aarch64__)
#define CHANNEL_TILE_COLUMNS 4
#else
#define CHANNEL_TILE_COLUMNS 2
#endif
#define CHANNEL_TILE_ROWS 4
// The rows of a product are shared among threads in this many bands, where products are few.
#define CHANNEL_BANDS 4

typedef struct {
  isize items, width, transpose_a, transpose_b;
  const int32_t *sizes;
  const float *a, *b, *addend;
  float *out;
} ChannelMatmulArgs;

typedef struct {
  isize n, k, width, a_row_step, a_depth_step, b_depth_step, b_column_step;
  const float *a, *b, *addend;
  float *out;
} ChannelProduct;

INLINE void channel_tile(const ChannelProduct *t, isize row, isize column, isize channel,
                         isize count, const int rows, const int columns) {
  vf sum[CHANNEL_TILE_ROWS][CHANNEL_TILE_COLUMNS];
  const float *a = t->a + row * t->a_row_step + channel;
  const float *b = t->b + column * t->b_column_step + channel;
  const isize corner = (row * t->n + column) * t->width + channel;
  UNROLL for (int i = 0; i < rows; i++) UNROLL for (int j = 0; j < columns; j++) {
    isize at = corner + (i * t->n + j) * t->width;
    sum[i][j] = t->addend ? load(t->addend + at, count) : (vf){0};
  }
  for (isize p = 0; p < t->k; p++, a += t->a_depth_step, b += t->b_depth_step) {
    vf right[CHANNEL_TILE_COLUMNS];
    UNROLL for (int j = 0; j < columns; j++) right[j] = load(b + j * t->b_column_step, count);
    UNROLL for (int i = 0; i < rows; i++) {
      vf left = load(a + i * t->a_row_step, count);
      UNROLL for (int j = 0; j < columns; j++) sum[i][j] += left * right[j];
    }
  }
  UNROLL for (int i = 0; i < rows; i++) UNROLL for (int j = 0; j < columns; j++) {
    store(t->out + corner + (i * t->n + j) * t->width, sum[i][j], count);
  }
}

INLINE void channel_tiles(const ChannelProduct *t, isize row, isize column, const int rows,
                          const int columns) {
  isize c = 0;
  for (; c + LANES <= t->width; c += LANES) channel_tile(t, row, column, c, LANES, rows, columns);
  if (c < t->width) channel_tile(t, row, column, c, t->width - c, rows, columns);
}

INLINE void channel_rows(const ChannelProduct *t, isize row, const int rows) {
  isize column = 0;
  for (; column + CHANNEL_TILE_COLUMNS <= t->n; column += CHANNEL_TILE_COLUMNS) {
    channel_tiles(t, row, column, rows, CHANNEL_TILE_COLUMNS);
  }
  for (; column < t->n; column++) channel_tiles(t, row, column, rows, 1);
}

static isize channel_bands(const ChannelMatmulArgs *args) {
  return args->items < CHANNEL_BANDS * CHANNEL_BANDS ? CHANNEL_BANDS : 1;
}

// The range counts bands, through the whole list.
static void channel_matmul_range(const void *raw, isize begin, isize end) {
  const ChannelMatmulArgs args = *(const ChannelMatmulArgs *)raw;
  const isize width = args.width, bands = channel_bands(&args);
  ChannelProduct t = {.width = width, .a = args.a, .b = args.b, .addend = args.addend};
  t.out = args.out;
  for (isize item = 0, band = 0; band < end; item++, band += bands) {
    const isize m = args.sizes[3 * item], k = args.sizes[3 * item + 1], n = args.sizes[3 * item + 2];
    if (band + bands > begin) {
      t.n = n;
      t.k = k;
      t.a_row_step = width * (args.transpose_a ? 1 : k);
      t.a_depth_step = width * (args.transpose_a ? m : 1);
      t.b_depth_step = width * (args.transpose_b ? 1 : n);
      t.b_column_step = width * (args.transpose_b ? k : 1);
      isize band_rows = pieces_of(pieces_of(m, CHANNEL_TILE_ROWS), bands) * CHANNEL_TILE_ROWS;
      isize row = begin > band ? (begin - band) * band_rows : 0;
      isize stop = smaller(m, smaller(end - band, bands) * band_rows);
      for (; row + CHANNEL_TILE_ROWS <= stop; row += CHANNEL_TILE_ROWS) {
        channel_rows(&t, row, CHANNEL_TILE_ROWS);
      }
      for (; row < stop; row++) channel_rows(&t, row, 1);
    }
    t.a += m * k * width;
    t.b += k * n * width;
    t.out += m * n * width;
    if (t.addend) t.addend += m * n * width;
  }
}

static void channel_matmul(const void *raw) {
  const ChannelMatmulArgs *args = raw;
  if (args->width == 0) return;
  double cost = 0;
  for (const int32_t *s = args->sizes; s < args->sizes + 3 * args->items; s += 3) {
    cost += (double)s[0] * (s[1] + 8.0) * s[2] * pieces_of(args->width, LANES);
  }
  parallel_range(channel_matmul_range, args, args->items * channel_bands(args), cost);
}
