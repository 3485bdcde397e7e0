package org.deuring.formats.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.SerializedString;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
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
import org.deuring.cmtest.Verdict.Probable;
import org.jspecify.annotations.Nullable;

/**
 * Writes verdicts and certificates as docs/certificates.md describes. {@link VerdictReader} reads
 * them.
 */
@SuppressWarnings("exports") // Only cli sees this package.
public final class VerdictWriter {
  static final int FORMAT_VERSION = 1;

  static final SerializedString CM = new SerializedString("cm");
  static final SerializedString DISCRIMINANT = new SerializedString("discriminant");
  static final SerializedString PROVEN = new SerializedString("proven");
  static final SerializedString OVER_BASE_FIELD = new SerializedString("cmOverBaseField");
  static final SerializedString METHOD = new SerializedString("method");
  static final SerializedString CERTIFICATE = new SerializedString("certificate");
  static final SerializedString VERSION = new SerializedString("version");
  static final SerializedString KIND = new SerializedString("kind");
  static final SerializedString REDUCTIONS = new SerializedString("reductions");
  static final SerializedString ELL = new SerializedString("ell");
  static final SerializedString P = new SerializedString("p");
  static final SerializedString ROOT = new SerializedString("root");
  static final SerializedString TRACE = new SerializedString("trace");
  static final SerializedString LEADING_COEFFICIENT = new SerializedString("leadingCoefficient");

  static final SerializedString FROBENIUS_FIELDS = new SerializedString("frobenius-fields");
  static final SerializedString NON_INTEGRAL_J = new SerializedString("non-integral-j");
  static final SerializedString CLASS_POLYNOMIAL = new SerializedString("class-polynomial");

  static final SerializedString NO_CLASS_POLYNOMIAL = new SerializedString("no-class-polynomial");
  static final SerializedString NON_SOLVABLE_IMAGE = new SerializedString("non-solvable-image");

  private VerdictWriter() {}

  /** The keys of a verdict, where null is unknown. The discriminant 0 is none. */
  public record Summary(
      @Nullable Boolean cm,
      long discriminant,
      boolean proven,
      @Nullable Boolean overBaseField,
      @Nullable Certificate certificate) {
    public static Summary of(Verdict verdict) {
      if (verdict instanceof NoCm noCm) {
        return new Summary(false, 0, true, false, noCm.certificate());
      }
      if (verdict instanceof HasCm cm) {
        return new Summary(true, cm.discriminant(), true, cm.overBaseField(), cm.certificate());
      }
      return verdict instanceof Probable probable
          ? new Summary(probable.cm(), probable.discriminant(), false, null, null)
          : new Summary(null, 0, false, null, null);
    }

    /** Returns what all the verdicts agree on. */
    public static Summary common(List<Verdict> verdicts) {
      return verdicts.stream().map(Summary::of).reduce(Summary::and).orElseThrow();
    }

    private Summary and(Summary other) {
      return new Summary(
          Objects.equals(cm, other.cm) ? cm : null,
          discriminant == other.discriminant ? discriminant : 0,
          proven && other.proven && Objects.equals(cm, other.cm),
          Objects.equals(overBaseField, other.overBaseField) ? overBaseField : null,
          null);
    }
  }

  public static void write(JsonGenerator json, Summary summary, @Nullable String method)
      throws IOException {
    writeTruth(json, CM, summary.cm);
    json.writeFieldName(DISCRIMINANT);
    if (summary.discriminant == 0) {
      json.writeNull();
    } else {
      json.writeNumber(summary.discriminant);
    }
    writeTruth(json, PROVEN, summary.proven);
    writeTruth(json, OVER_BASE_FIELD, summary.overBaseField);
    if (method != null) {
      json.writeFieldName(METHOD);
      json.writeString(method);
    }
    json.writeFieldName(CERTIFICATE);
    if (summary.certificate == null) {
      json.writeNull();
    } else {
      writeCertificate(json, summary.certificate);
    }
  }

  public static void writeCertificate(JsonGenerator json, Certificate certificate)
      throws IOException {
    json.writeStartObject();
    writeNumber(json, VERSION, FORMAT_VERSION);
    json.writeFieldName(KIND);
    if (certificate instanceof FrobeniusFields pair) {
      json.writeString(FROBENIUS_FIELDS);
      json.writeFieldName(REDUCTIONS);
      json.writeStartArray();
      writeReduction(json, pair.first());
      writeReduction(json, pair.second());
      json.writeEndArray();
    } else if (certificate instanceof NonSolvableImage image) {
      json.writeString(NON_SOLVABLE_IMAGE);
      writeNumber(json, ELL, image.ell());
      json.writeFieldName(REDUCTIONS);
      json.writeStartArray();
      for (Reduction witness : image.witnesses()) {
        writeReduction(json, witness);
      }
      json.writeEndArray();
    } else if (certificate instanceof NoClassPolynomial) {
      json.writeString(NO_CLASS_POLYNOMIAL);
    } else if (certificate instanceof NonIntegralJ nonIntegral) {
      json.writeString(NON_INTEGRAL_J);
      json.writeFieldName(LEADING_COEFFICIENT);
      json.writeString(nonIntegral.leadingCoefficient().toString());
    } else {
      json.writeString(CLASS_POLYNOMIAL);
      writeNumber(json, DISCRIMINANT, ((ClassPolynomial) certificate).discriminant());
    }
    json.writeEndObject();
  }

  private static void writeReduction(JsonGenerator json, Reduction reduction) throws IOException {
    json.writeStartObject();
    writeNumber(json, P, reduction.p());
    writeNumber(json, ROOT, reduction.root());
    writeNumber(json, TRACE, reduction.trace());
    json.writeEndObject();
  }

  private static void writeNumber(JsonGenerator json, SerializedString key, long value)
      throws IOException {
    json.writeFieldName(key);
    json.writeNumber(value);
  }

  private static void writeTruth(JsonGenerator json, SerializedString key, @Nullable Boolean value)
      throws IOException {
    json.writeFieldName(key);
    if (value == null) {
      json.writeNull();
    } else {
      json.writeBoolean(value);
    }
  }
}
