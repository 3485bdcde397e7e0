package org.deuring.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.SerializedString;
import java.io.IOException;
import org.deuring.cmtest.Certificate;
import org.deuring.cmtest.Certificate.ClassPolynomial;
import org.deuring.cmtest.Certificate.FrobeniusFields;
import org.deuring.cmtest.Certificate.NonIntegralJ;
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
final class VerdictJson {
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
  static final SerializedString P = new SerializedString("p");
  static final SerializedString ROOT = new SerializedString("root");
  static final SerializedString TRACE = new SerializedString("trace");
  static final SerializedString LEADING_COEFFICIENT = new SerializedString("leadingCoefficient");

  static final SerializedString FROBENIUS_FIELDS = new SerializedString("frobenius-fields");
  static final SerializedString NON_INTEGRAL_J = new SerializedString("non-integral-j");
  static final SerializedString CLASS_POLYNOMIAL = new SerializedString("class-polynomial");

  private VerdictJson() {}

  static void write(JsonGenerator json, Verdict verdict, String method) throws IOException {
    Boolean cm = null;
    Boolean overBaseField = null;
    long discriminant = 0;
    Certificate certificate = null;
    if (verdict instanceof NoCm noCm) {
      cm = false;
      overBaseField = false;
      certificate = noCm.certificate();
    } else if (verdict instanceof HasCm hasCm) {
      cm = true;
      overBaseField = hasCm.overBaseField();
      discriminant = hasCm.discriminant();
      certificate = hasCm.certificate();
    } else if (verdict instanceof Probable probable) {
      cm = probable.cm();
      discriminant = probable.discriminant();
    }
    writeTruth(json, CM, cm);
    json.writeFieldName(DISCRIMINANT);
    if (discriminant == 0) {
      json.writeNull();
    } else {
      json.writeNumber(discriminant);
    }
    writeTruth(json, PROVEN, certificate != null);
    writeTruth(json, OVER_BASE_FIELD, overBaseField);
    json.writeFieldName(METHOD);
    json.writeString(method);
    json.writeFieldName(CERTIFICATE);
    if (certificate == null) {
      json.writeNull();
    } else {
      writeCertificate(json, certificate);
    }
  }

  private static void writeCertificate(JsonGenerator json, Certificate certificate)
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
