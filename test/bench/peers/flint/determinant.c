/* Reads an integer matrix, and finds its determinant with proof. */
#include <flint/fmpz_mat.h>
#include "timing.h"

int main(void) {
  fmpz_mat_t a;
  fmpz_t determinant;
  fmpz_mat_init(a, 0, 0);
  fmpz_init(determinant);
  if (fmpz_mat_read(a) <= 0) return 1;
  PRINT_TIME(fmpz_mat_det(determinant, a));
  fmpz_print(determinant);
  puts("");
  return 0;
}
