package org.deuring.cmmethod.internal.construct;

import java.math.BigInteger;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.deuring.montgomery.Jacobi;
import org.deuring.montgomery.internal.SquareRoots;
import org.deuring.poly.FiniteField;

/** The equation 4p = t² − v²·D, whose solutions are the possible Frobenius elements (t + v√D)/2. */
public final class NormEquation {
  private NormEquation() {}

  /** Returns Kronecker's symbol (D/p) for a discriminant and a prime. */
  public static int symbol(long discriminant, BigInteger p) {
    if (p.testBit(0)) {
      return Jacobi.symbol(BigInteger.valueOf(discriminant), p);
    }
    return discriminant % 2 == 0 ? 0 : (discriminant & 7) == 1 ? 1 : -1;
  }

  /**
   * Returns the traces of ordinary curves, rising, by Cornacchia's algorithm. A solution is unique
   * up to a unit of the order, so there are none, 2, 4 or 6.
   */
  public static List<BigInteger> traces(FiniteField field, long discriminant) {
    BigInteger p = field.order();
    if (symbol(discriminant, p) != 1) {
      return List.of();
    }
    BigInteger root = field.element(discriminant).squareRoot().orElseThrow().toBigInteger();
    BigInteger t = root.testBit(0) == (discriminant % 2 != 0) ? root : p.subtract(root);
    BigInteger bound = SquareRoots.floor(p.shiftLeft(2));
    for (BigInteger previous = p.shiftLeft(1); t.compareTo(bound) > 0; ) {
      BigInteger next = previous.mod(t);
      previous = t;
      t = next;
    }
    BigInteger[] vSquared =
        p.shiftLeft(2).subtract(t.pow(2)).divideAndRemainder(BigInteger.valueOf(-discriminant));
    if (vSquared[1].signum() != 0 || !SquareRoots.isSquare(vSquared[0])) {
      return List.of();
    }
    BigInteger v = SquareRoots.floor(vSquared[0]);
    SortedSet<BigInteger> traces = new TreeSet<>(List.of(t));
    if (discriminant == -4) {
      traces.add(v.shiftLeft(1));
    } else if (discriminant == -3) {
      BigInteger thrice = v.multiply(BigInteger.valueOf(3));
      traces.add(t.add(thrice).shiftRight(1));
      traces.add(t.subtract(thrice).shiftRight(1));
    }
    List.copyOf(traces).forEach(trace -> traces.add(trace.negate()));
    return List.copyOf(traces);
  }
}
