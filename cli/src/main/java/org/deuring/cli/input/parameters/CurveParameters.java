package org.deuring.cli.input.parameters;

import java.math.BigInteger;
import org.deuring.cli.input.Forms;
import org.deuring.cli.input.Row;
import org.deuring.montgomery.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * A curve over a finite field as the cells of a row.
 *
 * @param order the number of points that the source claims
 */
public record CurveParameters(
    @Nullable String name,
    String p,
    @Nullable String modulus,
    String ainvs,
    @Nullable BigInteger order) {
  private static final int LONGEST_NAME = 60;

  /** Returns y² = x³ + ax + b over F_p. */
  static CurveParameters prime(
      BigInteger p, BigInteger a, BigInteger b, @Nullable BigInteger order) {
    return new CurveParameters(
        null, p.toString(), null, Forms.weierstrass(a.toString(), b.toString(), false), order);
  }

  /** Returns y² + xy = x³ + ax² + b, where all three are bit patterns. */
  static CurveParameters binary(
      BigInteger modulus, BigInteger a, BigInteger b, @Nullable BigInteger order) {
    return new CurveParameters(
        null, "2", hex(modulus), Forms.weierstrass(hex(a), hex(b), true), order);
  }

  static String hex(BigInteger pattern) {
    return "0x" + pattern.abs().toString(16);
  }

  /** A subgroup's order says nothing of the whole without its cofactor, which may be left out. */
  static @Nullable BigInteger product(@Nullable BigInteger order, @Nullable BigInteger cofactor) {
    return order == null || cofactor == null || cofactor.signum() == 0
        ? null
        : order.multiply(cofactor);
  }

  static InvalidInputException normalBasis() {
    return new InvalidInputException(
        "the field is given in a normal basis, and only a polynomial basis is read");
  }

  /** Tells whether text is one word such as P-256, which no curve's equation or list is. */
  public static boolean mayBeName(String text) {
    return Character.isLetter(text.charAt(0))
        && text.length() <= LONGEST_NAME
        && text.matches("[A-Wa-w][\\w.-]*[0-9][\\w-]*");
  }

  CurveParameters named(@Nullable String label) {
    return new CurveParameters(label, p, modulus, ainvs, order);
  }

  /** Returns the curve as one text that names its field. */
  public String withField() {
    return ainvs + " over GF(" + p + (modulus == null ? ")" : ", modulus=" + modulus + ")");
  }

  /** Fills a row, which is refused if its command would pass over the field. */
  public Row into(Row row) {
    row.set(Row.LABEL, name);
    if (!row.hasColumn("p")) {
      return row.unreadable(Row.NEEDS_NUMBER_FIELD);
    }
    row.set("p", p);
    row.set("modulus", modulus);
    row.set("ainvs", ainvs);
    row.claimOrder(order);
    return row;
  }
}
