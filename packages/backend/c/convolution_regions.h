// The geometry of a convolution. Pixels that meet the image with the same taps of the kernel form
// a region, so padding is never stored, tested or multiplied.
#pragma once

typedef struct {
  isize batch, height, width, inputs, out_height, out_width, outputs;
  isize kernel_height, kernel_width, stride_y, stride_x, pad_top, pad_left, depthwise;
} ConvolutionShape;

// Along one axis: position j < count of the target reads, with tap u < taps, the source at
// source + j·source_step + u·source_tap_step.
typedef struct {
  isize count, target, target_step, source, source_step;
  isize taps, tap, tap_step, source_tap_step;
} Span;

typedef struct {
  isize in_size, out_size, kernel_size, stride, pad, transpose;
  isize phase, done; // how far next_span has come
} Axis;

INLINE isize clamped(isize value, isize most) { return value < 0 ? 0 : smaller(value, most); }

// Transposed, the targets of each remainder by the stride have taps of their own, run backwards.
INLINE Span span_at(const Axis *x, isize j) {
  if (!x->transpose) {
    isize origin = j * x->stride - x->pad;
    isize first = clamped(-origin, x->kernel_size);
    isize stop = clamped(x->in_size - origin, x->kernel_size);
    return (Span){1, j, 1, origin + first, x->stride, stop - first, first, 1, 1};
  }
  isize target = x->phase + j * x->stride;
  isize origin = (target + x->pad) / x->stride, tap = (target + x->pad) % x->stride;
  isize taps = pieces_of(x->kernel_size - tap, x->stride);
  isize first = clamped(origin + 1 - x->out_size, taps), stop = clamped(origin + 1, taps);
  tap += first * x->stride;
  return (Span){1, target, x->stride, origin - first, 1, stop - first, tap, x->stride, -1};
}

static int next_span(Axis *x, Span *span) {
  if (x->phase >= (x->transpose ? smaller(x->stride, x->in_size) : x->out_size > 0)) return 0;
  isize positions = x->transpose ? pieces_of(x->in_size - x->phase, x->stride) : x->out_size;
  *span = span_at(x, x->done);
  while (++x->done < positions) {
    Span next = span_at(x, x->done);
    if (next.tap != span->tap || next.taps != span->taps) return 1;
    span->count++;
  }
  x->phase++;
  x->done = 0;
  return 1;
}

typedef struct {
  isize height, width, channels;
} Frame;

typedef struct {
  const ConvolutionShape *shape;
  Frame source, target;
  Axis rows, columns;
  Span y, x;
  isize pixels, taps;
} Region;

// What comes before the first region.
static Region start_regions(const ConvolutionShape *s, isize transpose) {
  Frame in = {s->height, s->width, s->inputs}, out = {s->out_height, s->out_width, s->outputs};
  return (Region){
      .shape = s,
      .source = transpose ? out : in,
      .target = transpose ? in : out,
      .rows = {s->height, s->out_height, s->kernel_height, s->stride_y, s->pad_top, transpose},
      .columns = {s->width, s->out_width, s->kernel_width, s->stride_x, s->pad_left, transpose},
  };
}

static int next_region(Region *r) {
  while (r->y.count == 0 || !next_span(&r->columns, &r->x)) {
    if (!next_span(&r->rows, &r->y)) return 0;
    r->columns.phase = 0;
  }
  r->pixels = r->shape->batch * r->y.count * r->x.count;
  r->taps = r->y.taps * r->x.taps;
  return 1;
}

// Where `count` pixels of a region, from `first` on, start in the source and in the target.
static void list_pixels(const Region *r, isize first, isize count, isize *source, isize *target) {
  const Span y = r->y, x = r->x;
  const Frame from = r->source, to = r->target;
  for (isize i = 0, line = first / x.count, j = first % x.count; i < count; line++, j = 0) {
    isize image = line / y.count, row = line % y.count;
    isize reads = (image * from.height + y.source + row * y.source_step) * from.width + x.source;
    isize writes = (image * to.height + y.target + row * y.target_step) * to.width + x.target;
    for (; j < x.count && i < count; i++, j++) {
      source[i] = (reads + j * x.source_step) * from.channels;
      target[i] = (writes + j * x.target_step) * to.channels;
    }
  }
}

// The terms of a pixel's sum: `channels` for each tap, `step` apart in the kernel. Lists where
// `count` of them, from `first` on, lie from the pixel's start and in the kernel.
static void list_terms(const Region *r, isize channels, isize step, isize first, isize count,
                       isize *source, isize *kernel) {
  const ConvolutionShape *s = r->shape;
  isize per_tap = s->depthwise ? s->inputs : s->inputs * s->outputs;
  if (count == 0) return;
  for (isize i = 0, tap = first / channels, c = first % channels; i < count; tap++, c = 0) {
    isize u = tap / r->x.taps, v = tap % r->x.taps;
    isize pixel = u * r->y.source_tap_step * r->source.width + v * r->x.source_tap_step;
    isize entry = (r->y.tap + u * r->y.tap_step) * s->kernel_width + r->x.tap + v * r->x.tap_step;
    for (; c < channels && i < count; i++, c++) {
      source[i] = pixel * r->source.channels + c;
      kernel[i] = entry * per_tap + c * step;
    }
  }
}
