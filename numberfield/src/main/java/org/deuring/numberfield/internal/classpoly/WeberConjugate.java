package org.deuring.numberfield.internal.classpoly;

import org.deuring.numberfield.QuadraticForm;

/**
 * One conjugate of a {@link WeberInvariant}, with ±F rewritten as ζ48^turns times one of Weber's
 * three functions at the root τ of a reduced form, where their series converge fastest.
 */
record WeberConjugate(QuadraticForm form, Function function, int turns) {
  enum Function {
    F,
    F1,
    F2
  }

  /** A form modulo 96, which is all that the search needs to know. */
  private record Residues(long a, long b, long c) {
    /** The form whose root is τ + k. */
    Residues translated(long k) {
      return new Residues(a, (b - 2 * a * k) % 96, (a * k * k - b * k + c) % 96);
    }

    /** The form whose root is −1/τ. */
    Residues inverted() {
      return new Residues(c, -b, a);
    }
  }

  /** Finds a word τ ↦ −1/(−1/(τ + k1) + k2) + k3 that leads to a suitable form, and undoes it. */
  static WeberConjugate of(WeberInvariant invariant, QuadraticForm form) {
    Residues start = new Residues(form.a() % 96, form.b() % 96, form.c() % 96);
    for (int k1 = 0; k1 < 6; k1++) {
      for (int k2 = 0; k2 < 6; k2++) {
        Residues moved = start.translated(k1).inverted().translated(k2).inverted();
        if (moved.a % 2 == 0 || moved.a % 3 == 0) {
          continue;
        }
        int k3 = 0;
        while ((moved.b - 2 * moved.a * k3) % 96 != 0) {
          k3++;
        }
        return new WeberConjugate(form, invariant.m() % 2 == 0 ? Function.F1 : Function.F, 0)
            .signed(invariant, moved.a)
            .untranslated(k3)
            .uninverted()
            .untranslated(k2)
            .uninverted()
            .untranslated(k1);
      }
    }
    throw new IllegalStateException("a primitive form represents a number prime to 6: " + form);
  }

  /** Turns F by a root of unity whose power in the invariant is (2/A). */
  private WeberConjugate signed(WeberInvariant invariant, long a) {
    boolean negative = invariant.signed() && (a * a) % 16 == 9;
    return negative ? new WeberConjugate(form, function, turns + 24 / invariant.power()) : this;
  }

  /** 𝔣(τ + 1) = 𝔣1(τ)/ζ48, 𝔣1(τ + 1) = 𝔣(τ)/ζ48, and 𝔣2(τ + 1) = ζ48²·𝔣2(τ). */
  private WeberConjugate untranslated(int k) {
    if (function == Function.F2) {
      return new WeberConjugate(form, function, turns + 2 * k);
    }
    Function other = function == Function.F ? Function.F1 : Function.F;
    return new WeberConjugate(form, k % 2 == 0 ? function : other, turns - k);
  }

  /** τ ↦ −1/τ fixes 𝔣, and swaps 𝔣1 with 𝔣2. */
  private WeberConjugate uninverted() {
    Function other = function == Function.F1 ? Function.F2 : Function.F1;
    return function == Function.F ? this : new WeberConjugate(form, other, turns);
  }

  /** A class of order 1 or 2 gives a real conjugate; inverse classes give complex conjugates. */
  boolean isReal() {
    return form.b() == 0 || form.b() == form.a() || form.a() == form.c();
  }
}
