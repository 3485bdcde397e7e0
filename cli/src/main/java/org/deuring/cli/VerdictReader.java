package org.deuring.cli;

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

/** Reads what {@link VerdictJson} wrote. Nothing in it is trusted, and no type is coerced. */
final class VerdictReader {
  private VerdictReader() {}

  /**
   * Returns the proven verdict that an object claims.
   *
   * @throws InvalidInputException with the reason, if it does not spell one out
   */
  static Verdict read(JsonNode row) {
    JsonNode certificate = member(row, VerdictJson.CERTIFICATE);
    if (!truth(row, VerdictJson.PROVEN) || !certificate.isObject()) {
      throw new InvalidInputException("the verdict is not proven, or has no certificate");
    }
    boolean overBaseField = truth(row, VerdictJson.OVER_BASE_FIELD);
    if (truth(row, VerdictJson.CM)) {
      return new HasCm(
          word(row, VerdictJson.DISCRIMINANT), overBaseField, certificate(certificate));
    }
    if (overBaseField || row.hasNonNull(VerdictJson.DISCRIMINANT.getValue())) {
      throw new InvalidInputException("the verdict denies CM, yet describes it");
    }
    return new NoCm(certificate(certificate));
  }

  /** Tells whether the usual keys of an object say what these verdicts have in common. */
  static boolean summarises(JsonNode row, List<Verdict> verdicts) {
    VerdictJson.Summary common = VerdictJson.Summary.common(verdicts);
    long discriminant =
        row.hasNonNull(VerdictJson.DISCRIMINANT.getValue())
            ? word(row, VerdictJson.DISCRIMINANT)
            : 0;
    return member(row, VerdictJson.CM).toString().equals(String.valueOf(common.cm()))
        && member(row, VerdictJson.OVER_BASE_FIELD)
            .toString()
            .equals(String.valueOf(common.overBaseField()))
        && truth(row, VerdictJson.PROVEN) == common.proven()
        && discriminant == common.discriminant()
        && (common.certificate() == null
            ? member(row, VerdictJson.CERTIFICATE).isNull()
            : read(row).equals(verdicts.get(0)));
  }

  private static Certificate certificate(JsonNode node) {
    long version = word(node, VerdictJson.VERSION);
    if (version != VerdictJson.FORMAT_VERSION) {
      throw new InvalidInputException(
          "this release cannot read certificates of version " + version);
    }
    String kind = member(node, VerdictJson.KIND).asText();
    if (kind.equals(VerdictJson.CLASS_POLYNOMIAL.getValue())) {
      return new ClassPolynomial(word(node, VerdictJson.DISCRIMINANT));
    }
    if (kind.equals(VerdictJson.NON_INTEGRAL_J.getValue())) {
      return new NonIntegralJ(integer(node, VerdictJson.LEADING_COEFFICIENT));
    }
    if (kind.equals(VerdictJson.NO_CLASS_POLYNOMIAL.getValue())) {
      return new NoClassPolynomial();
    }
    if (kind.equals(VerdictJson.NON_SOLVABLE_IMAGE.getValue())) {
      long ell = word(node, VerdictJson.ELL);
      List<Reduction> witnesses = new ArrayList<>();
      member(node, VerdictJson.REDUCTIONS).forEach(entry -> witnesses.add(reduction(entry)));
      return new NonSolvableImage(ell == (int) ell ? (int) ell : 0, witnesses);
    }
    if (!kind.equals(VerdictJson.FROBENIUS_FIELDS.getValue())) {
      throw new InvalidInputException("the certificate is of an unknown kind");
    }
    JsonNode reductions = member(node, VerdictJson.REDUCTIONS);
    if (!reductions.isArray() || reductions.size() != 2) {
      throw new InvalidInputException("the certificate must list two reductions");
    }
    return new FrobeniusFields(reduction(reductions.get(0)), reduction(reductions.get(1)));
  }

  private static Reduction reduction(JsonNode node) {
    return new Reduction(
        word(node, VerdictJson.P), word(node, VerdictJson.ROOT), word(node, VerdictJson.TRACE));
  }

  private static JsonNode member(JsonNode node, SerializedString key) {
    return node.path(key.getValue());
  }

  private static boolean truth(JsonNode node, SerializedString key) {
    if (!member(node, key).isBoolean()) {
      throw new InvalidInputException("'" + key + "' must be true or false");
    }
    return member(node, key).booleanValue();
  }

  private static BigInteger integer(JsonNode node, SerializedString key) {
    JsonNode value = member(node, key);
    if (value.isIntegralNumber()) {
      return value.bigIntegerValue();
    }
    if (!value.isTextual() || !value.textValue().matches("-?[0-9]+")) {
      throw new InvalidInputException("'" + key + "' must be an integer");
    }
    return Integers.parse(value.textValue());
  }

  private static long word(JsonNode node, SerializedString key) {
    BigInteger value = integer(node, key);
    if (value.bitLength() >= Long.SIZE) {
      throw new InvalidInputException("'" + key + "' is too large");
    }
    return value.longValue();
  }
}
