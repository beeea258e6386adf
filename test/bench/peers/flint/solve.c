/* Reads an integer matrix and a column, and solves over the rationals. */
#include <flint/fmpq_mat.h>
#include "timing.h"

int main(void) {
  fmpz_mat_t a, b;
  fmpq_mat_t x;
  fmpz_mat_init(a, 0, 0);
  fmpz_mat_init(b, 0, 0);
  if (fmpz_mat_read(a) <= 0 || fmpz_mat_read(b) <= 0) return 1;
  fmpq_mat_init(x, fmpz_mat_nrows(b), 1);
  PRINT_TIME(if (!fmpq_mat_solve_fmpz_mat(x, a, b)) return 1);
  for (slong i = 0; i < fmpq_mat_nrows(x); i++) {
    fmpq_print(fmpq_mat_entry(x, i, 0));
    puts("");
  }
  return 0;
}
