// The thread pool. Nobody spins: workers sleep between jobs, and the caller takes pieces like any
// worker, so it never waits for one that has not started.
#include "threads.h"

#include <pthread.h>
#include <stdatomic.h>
#include <time.h>

#include "routine.h"

// Below this many cycles, waking a thread costs more than it saves.
#define MIN_PARALLEL_COST 400000.0
#define PIECES_PER_THREAD 2
#define WORKER_STACK_BYTES (1 << 20)
// After a job that other threads slowed down, work alone for this many times the loss.
#define SOLO_FACTOR 20
#define MAX_SOLO_SECONDS 0.5

static pthread_mutex_t caller_lock = PTHREAD_MUTEX_INITIALIZER; // one job at a time
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;        // guards `job`
static pthread_cond_t work_ready = PTHREAD_COND_INITIALIZER;
static pthread_cond_t work_done = PTHREAD_COND_INITIALIZER;

static struct {
  RangeTask task;
  const void *args;
  intptr_t count;
  int pieces, front, back, finished; // the pieces from `front` to before `back` are free
} job;

static atomic_int thread_count = 1;
static int worker_count = 0;
static double solo_until = 0;

void set_thread_count(int count) {
  thread_count = count < 1 ? 1 : count > MAX_THREADS ? MAX_THREADS : count;
}

static double seconds(clockid_t clock) {
  struct timespec time;
  clock_gettime(clock, &time);
  return time.tv_sec + time.tv_nsec * 1e-9;
}

// Runs pieces until none is left and returns how many. Holds `lock` on entry and on return.
// The caller works from the front and the workers from the back, so that from one routine to the
// next the same rows tend to stay in the same core's cache.
static int run_pieces(int from_front) {
  int done = 0;
  for (; job.front < job.back; done++) {
    int piece = from_front ? job.front++ : --job.back;
    intptr_t begin = job.count * piece / job.pieces;
    intptr_t end = job.count * (piece + 1) / job.pieces;
    pthread_mutex_unlock(&lock);
    job.task(job.args, begin, end);
    pthread_mutex_lock(&lock);
    job.finished++;
  }
  return done;
}

static void *work(void *unused) {
  (void)unused;
  pthread_mutex_lock(&lock);
  for (;;) {
    pthread_cond_wait(&work_ready, &lock);
    if (run_pieces(0) > 0 && job.finished == job.pieces) pthread_cond_signal(&work_done);
  }
  return 0;
}

// If the system refuses a thread, the others do its share.
static void start_workers(int wanted) {
  while (worker_count < wanted) {
    pthread_t thread;
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, WORKER_STACK_BYTES);
    pthread_attr_setdetachstate(&attributes, PTHREAD_CREATE_DETACHED);
    int failed = pthread_create(&thread, &attributes, work, 0);
    pthread_attr_destroy(&attributes);
    if (failed) return;
    worker_count++;
  }
}

// Returns the seconds lost against working alone, as when a worker loses its core in mid-piece.
static double share_out(RangeTask task, const void *args, intptr_t count, int threads) {
  double started = seconds(CLOCK_MONOTONIC);
  double busy_before = seconds(CLOCK_THREAD_CPUTIME_ID);
  int pieces = count < threads * PIECES_PER_THREAD ? (int)count : threads * PIECES_PER_THREAD;

  pthread_mutex_lock(&lock);
  job.task = task;
  job.args = args;
  job.count = count;
  job.pieces = job.back = pieces;
  job.front = job.finished = 0;
  for (int worker = 1; worker < threads; worker++) pthread_cond_signal(&work_ready);
  int own = run_pieces(1);
  while (job.finished < pieces) pthread_cond_wait(&work_done, &lock);
  pthread_mutex_unlock(&lock);

  double busy = seconds(CLOCK_THREAD_CPUTIME_ID) - busy_before;
  return seconds(CLOCK_MONOTONIC) - started - busy * pieces / (own > 0 ? own : 1);
}

void parallel_range(RangeTask task, const void *args, intptr_t count, double cost) {
  if (count <= 0) return;
  int threads = thread_count;
  int is_worth_sharing = threads > 1 && count > 1 && cost >= MIN_PARALLEL_COST;
  if (!is_worth_sharing || pthread_mutex_trylock(&caller_lock) != 0) {
    task(args, 0, count);
    return;
  }
  if (seconds(CLOCK_MONOTONIC) < solo_until) {
    task(args, 0, count);
  } else {
    start_workers(threads - 1);
    double pause = SOLO_FACTOR * share_out(task, args, count, threads);
    solo_until = seconds(CLOCK_MONOTONIC) + (pause < MAX_SOLO_SECONDS ? pause : MAX_SOLO_SECONDS);
  }
  pthread_mutex_unlock(&caller_lock);
}
