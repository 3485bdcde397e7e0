// NTL's side of KernelTimer: the same input, and the same line of output.
#include <NTL/ZZ_pXFactoring.h>
#include <NTL/lzz_pXFactoring.h>

#include <chrono>
#include <iostream>
#include <string>

using namespace NTL;

static double now() {
  auto time = std::chrono::steady_clock::now().time_since_epoch();
  return std::chrono::duration<double, std::nano>(time).count();
}

template <class Poly>
static void timeOperation(const std::string& operation, const ZZ& p) {
  Poly f, result;
  std::cin >> f;
  typename Poly::modulus_type modulus(f);
  Poly derivative = diff(f);
  Vec<Pair<Poly, long>> factors;
  double first = 0, best = 1e30, start = now();
  for (int runs = 0; runs < 3 || now() - start < 1e9; runs++) {
    double before = now();
    if (operation == "product") {
      mul(result, f, derivative);
    } else if (operation == "power") {
      PowerXMod(result, p, modulus);
    } else {
      CanZass(factors, f);
    }
    double time = now() - before;
    first = runs == 0 ? time : first;
    best = std::min(best, time);
  }
  for (const auto& factor : factors) {
    result += factor.a;
  }
  std::cout << eval(result, typename Poly::coeff_type(3)) << " " << first << " " << best << "\n";
}

int main() {
  std::string operation;
  ZZ p;
  std::cin >> operation >> p;
  if (NumBits(p) <= NTL_SP_NBITS) {
    zz_p::init(conv<long>(p));
    timeOperation<zz_pX>(operation, p);
  } else {
    ZZ_p::init(p);
    timeOperation<ZZ_pX>(operation, p);
  }
}
