#include <stdio.h>
#include <time.h>

static double now_ms(void) {
  struct timespec t;
  clock_gettime(CLOCK_MONOTONIC, &t);
  return t.tv_sec * 1e3 + t.tv_nsec / 1e6;
}

/* Warms a statement up, repeats it for 30 ms, and prints the milliseconds of one run. */
#define PRINT_TIME(statement)                     \
  do {                                            \
    statement;                                    \
    long runs = 0;                                \
    double start = now_ms();                      \
    do {                                          \
      statement;                                  \
      runs++;                                     \
    } while (now_ms() - start < 30);              \
    printf("%.6f\n", (now_ms() - start) / runs);  \
  } while (0)
