/* Reads two integer polynomials, and multiplies them. */
#include <flint/fmpz.h>
#include <flint/fmpz_poly.h>
#include "timing.h"

int main(void) {
  fmpz_poly_t a, b, product;
  fmpz_poly_init(a);
  fmpz_poly_init(b);
  fmpz_poly_init(product);
  if (fmpz_poly_read(a) <= 0 || fmpz_poly_read(b) <= 0) return 1;
  PRINT_TIME(fmpz_poly_mul(product, a, b));
  for (slong i = 0; i < fmpz_poly_length(product); i++) {
    fmpz_print(product->coeffs + i);
    puts("");
  }
  return 0;
}
