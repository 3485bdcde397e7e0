// Computes H_D with Arb, and prints its value at 12345 modulo 2^61 - 1.
#include <cstdio>
#include <cstdlib>
#if __has_include(<flint/acb_modular.h>)
#include <flint/acb_modular.h>
#else
#include <acb_modular.h>
#endif
#include <flint/fmpz_poly.h>

int main(int, char **arguments) {
  fmpz_poly_t polynomial;
  fmpz_poly_init(polynomial);
  acb_modular_hilbert_class_poly(polynomial, std::atol(arguments[1]));
  std::printf("%lu\n", fmpz_poly_evaluate_mod(polynomial, 12345, (1UL << 61) - 1));
}
