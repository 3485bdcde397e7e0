package org.deuring.numberfield;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import org.deuring.montgomery.Montgomery;
import org.deuring.montgomery.internal.limbs.Words;

/**
 * Lists the reduced forms of a discriminant D in about √|D| steps. With b = 2k + δ and δ = D mod 2,
 * the forms with a given a come from the roots of k² + δk + (δ − D)/4 modulo a. Those are square
 * roots for a prime a, and otherwise lifts of the roots modulo a/p.
 */
final class ReducedForms {
  private static final int[] NONE = {};

  private ReducedForms() {}

  /** Stops early, with an incomplete list, once it has more than {@code enough} forms. */
  static List<QuadraticForm> list(long d, int enough) {
    long parity = d & 1;
    long constant = (parity - d) / 4;
    List<QuadraticForm> forms = new ArrayList<>();
    List<int[]> roots = new ArrayList<>(List.of(NONE));
    for (int a = 1; 3L * a * a <= -d && forms.size() <= enough; a++) {
      int p = leastFactor(a);
      if (a == 1) {
        roots.add(new int[] {0});
      } else if (p == a && p > 2) {
        roots.add(rootsModuloPrime(d, p));
      } else {
        roots.add(lift(roots.get(a / p), a, p, parity, constant));
      }
      for (int k : roots.get(a)) {
        long b = 2L * k + parity > a ? 2L * (k - a) + parity : 2L * k + parity;
        long c = (b * b - d) / (4L * a);
        if ((a < c || (a == c && b >= 0)) && Words.gcd(Words.gcd(a, b), c) == 1) {
          forms.add(new QuadraticForm(a, b, c));
        }
      }
    }
    return List.copyOf(forms);
  }

  private static int leastFactor(int n) {
    for (int p = 2; p * p <= n; p++) {
      if (n % p == 0) {
        return p;
      }
    }
    return n;
  }

  private static int[] rootsModuloPrime(long d, int p) {
    Montgomery field = Montgomery.of(p);
    OptionalLong root = field.squareRoot(field.toResidue(Math.floorMod(d, p)));
    if (root.isEmpty()) {
      return NONE;
    }
    long b = field.toValue(root.getAsLong());
    long half = (p + 1L) / 2;
    int first = Math.floorMod((b - (d & 1)) * half, p);
    int second = Math.floorMod((-b - (d & 1)) * half, p);
    return first == second ? new int[] {first} : new int[] {first, second};
  }

  private static int[] lift(int[] lower, int a, int p, long parity, long constant) {
    int[] lifted = new int[lower.length * p];
    int count = 0;
    for (int root : lower) {
      for (int k = root; k < a; k += a / p) {
        if (((k + parity) * k + constant) % a == 0) {
          lifted[count++] = k;
        }
      }
    }
    return count == 0 ? NONE : Arrays.copyOf(lifted, count);
  }
}
