package org.deuring.bench;

import java.util.SplittableRandom;
import org.deuring.poly.FiniteField;
import org.deuring.poly.Poly;

/** Seeded polynomials over F_p: a monic f, and two residues modulo it. */
@SuppressWarnings("NullAway.Init")
public abstract class PolynomialSuite extends Suite {
  FiniteField field;
  Poly f;
  Poly a;
  Poly b;

  /** Takes the bits of p and the degree, as in 50x1000. */
  final void draw(String shape) {
    String[] parts = shape.split("x", -1);
    int degree = Integer.parseInt(parts[1]);
    field = Inputs.primeField(Integer.parseInt(parts[0]));
    SplittableRandom random = new SplittableRandom(1);
    f = Inputs.monic(field, degree, random);
    a = field.polynomials().random(degree, random);
    b = field.polynomials().random(degree, random);
  }
}
