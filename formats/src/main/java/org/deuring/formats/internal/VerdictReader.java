package org.deuring.formats.internal;

import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.deuring.cmtest.Certificate;
import org.deuring.cmtest.Certificate.ClassPolynomial;
import org.deuring.cmtest.Certificate.FrobeniusFields;
import org.deuring.cmtest.Certificate.NoClassPolynomial;
import org.deuring.cmtest.Certificate.NonIntegralJ;
import org.deuring.cmtest.Certificate.NonSolvableImage;
import org.deuring.cmtest.Certificate.Reduction;
import org.deuring.cmtest.Verdict;
import org.deuring.cmtest.Verdict.HasCm;
import org.deuring.cmtest.Verdict.NoCm;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.numberfield.Integers;

/** Reads what {@link VerdictWriter} wrote. Nothing in it is trusted, and no type is coerced. */
@SuppressWarnings("exports") // Only cli sees this package.
public final class VerdictReader {
  private VerdictReader() {}

  /**
   * Returns the proven verdict that an object claims.
   *
   * @throws InvalidInputException with the reason, if it does not spell one out
   */
  public static Verdict read(JsonNode row) {
    JsonNode certificate = member(row, VerdictWriter.CERTIFICATE);
    if (!truth(row, VerdictWriter.PROVEN) || !certificate.isObject()) {
      throw new InvalidInputException("the verdict is not proven, or has no certificate");
    }
    boolean overBaseField = truth(row, VerdictWriter.OVER_BASE_FIELD);
    if (truth(row, VerdictWriter.CM)) {
      return new HasCm(
          word(row, VerdictWriter.DISCRIMINANT), overBaseField, certificate(certificate));
    }
    if (overBaseField || row.hasNonNull(VerdictWriter.DISCRIMINANT.getValue())) {
      throw new InvalidInputException("the verdict denies CM, yet describes it");
    }
    return new NoCm(certificate(certificate));
  }

  /** Also reads a verdict that is not proven. */
  public static Verdict readAny(JsonNode row) {
    if (truth(row, VerdictWriter.PROVEN)) {
      return read(row);
    }
    return member(row, VerdictWriter.CM).isNull()
        ? new Verdict.Undecided("the stored verdict is undecided")
        : new Verdict.Probable(truth(row, VerdictWriter.CM), discriminant(row));
  }

  private static long discriminant(JsonNode row) {
    return row.hasNonNull(VerdictWriter.DISCRIMINANT.getValue())
        ? word(row, VerdictWriter.DISCRIMINANT)
        : 0;
  }

  /** Tells whether the usual keys of an object say what these verdicts have in common. */
  public static boolean summarises(JsonNode row, List<Verdict> verdicts) {
    VerdictWriter.Summary common = VerdictWriter.Summary.common(verdicts);
    return member(row, VerdictWriter.CM).toString().equals(String.valueOf(common.cm()))
        && member(row, VerdictWriter.OVER_BASE_FIELD)
            .toString()
            .equals(String.valueOf(common.overBaseField()))
        && truth(row, VerdictWriter.PROVEN) == common.proven()
        && discriminant(row) == common.discriminant()
        && (common.certificate() == null
            ? member(row, VerdictWriter.CERTIFICATE).isNull()
            : read(row).equals(verdicts.get(0)));
  }

  static void requireVersion(JsonNode node) {
    long version = word(node, VerdictWriter.VERSION);
    if (version != VerdictWriter.FORMAT_VERSION) {
      throw new InvalidInputException(
          "this release cannot read certificates of version " + version);
    }
  }

  public static Certificate certificate(JsonNode node) {
    requireVersion(node);
    String kind = member(node, VerdictWriter.KIND).asText();
    if (kind.equals(VerdictWriter.CLASS_POLYNOMIAL.getValue())) {
      return new ClassPolynomial(word(node, VerdictWriter.DISCRIMINANT));
    }
    if (kind.equals(VerdictWriter.NON_INTEGRAL_J.getValue())) {
      return new NonIntegralJ(integer(node, VerdictWriter.LEADING_COEFFICIENT));
    }
    if (kind.equals(VerdictWriter.NO_CLASS_POLYNOMIAL.getValue())) {
      return new NoClassPolynomial();
    }
    if (kind.equals(VerdictWriter.NON_SOLVABLE_IMAGE.getValue())) {
      long ell = word(node, VerdictWriter.ELL);
      List<Reduction> witnesses = new ArrayList<>();
      member(node, VerdictWriter.REDUCTIONS).forEach(entry -> witnesses.add(reduction(entry)));
      return new NonSolvableImage(ell == (int) ell ? (int) ell : 0, witnesses);
    }
    if (!kind.equals(VerdictWriter.FROBENIUS_FIELDS.getValue())) {
      throw new InvalidInputException("the certificate is of an unknown kind");
    }
    JsonNode reductions = member(node, VerdictWriter.REDUCTIONS);
    if (!reductions.isArray() || reductions.size() != 2) {
      throw new InvalidInputException("the certificate must list two reductions");
    }
    return new FrobeniusFields(reduction(reductions.get(0)), reduction(reductions.get(1)));
  }

  static Reduction reduction(JsonNode node) {
    return new Reduction(
        word(node, VerdictWriter.P),
        word(node, VerdictWriter.ROOT),
        word(node, VerdictWriter.TRACE));
  }

  private static JsonNode member(JsonNode node, SerializedString key) {
    return node.path(key.getValue());
  }

  private static boolean truth(JsonNode node, SerializedString key) {
    return truth(node, key.getValue());
  }

  static boolean truth(JsonNode node, String key) {
    if (!node.path(key).isBoolean()) {
      throw new InvalidInputException("'" + key + "' must be true or false");
    }
    return node.path(key).booleanValue();
  }

  private static BigInteger integer(JsonNode node, SerializedString key) {
    return integer(member(node, key), key.getValue());
  }

  /** Takes a value, and its name for an error. */
  static BigInteger integer(JsonNode value, String key) {
    if (value.isIntegralNumber()) {
      return value.bigIntegerValue();
    }
    if (!value.asText().matches("-?[0-9]+")) {
      throw new InvalidInputException("'" + key + "' must be an integer");
    }
    return Integers.parse(value.asText());
  }

  private static long word(JsonNode node, SerializedString key) {
    BigInteger value = integer(node, key);
    if (value.bitLength() >= Long.SIZE) {
      throw new InvalidInputException("'" + key + "' is too large");
    }
    return value.longValue();
  }
}
