package org.deuring.schoof.internal.modular;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.deuring.poly.internal.kernel.DigitTable;

/** The coefficients of a {@link ModularPolynomial} as integers, for use in characteristic 0. */
public final class ExactModularPolynomial {
  /** Every odd prime level up to this ships with the library. */
  public static final int MAX_LEVEL = 163;

  private ExactModularPolynomial() {}

  /** Returns the coefficient of X^i·J^m at place m of list i. */
  public static List<List<BigInteger>> coefficients(int level) {
    byte[] bytes = ModularPolynomials.shipped(level);
    int magic = ByteBuffer.wrap(bytes).getInt();
    DigitTable table =
        StoredIntegers.decode(magic, level, ModularPolynomial.size(level), bytes).orElseThrow();
    List<List<BigInteger>> rows = new ArrayList<>();
    for (int k = 0, next = 0; k <= level + 1; k++) {
      List<BigInteger> row = new ArrayList<>();
      while (row.size() < ModularPolynomial.rowLength(level, k)) {
        row.add(integer(table, next++));
      }
      rows.add(row);
    }
    Collections.reverse(rows);
    return rows;
  }

  private static BigInteger integer(DigitTable table, int index) {
    BigInteger value = BigInteger.ZERO;
    for (int i = table.starts[index + 1] - 1; i >= table.starts[index]; i--) {
      value = value.shiftLeft(DigitTable.BITS).add(BigInteger.valueOf(table.digits[i]));
    }
    return value;
  }
}
