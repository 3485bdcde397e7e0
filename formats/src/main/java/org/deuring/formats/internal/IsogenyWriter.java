package org.deuring.formats.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.deuring.cmtest.Certificate.Reduction;
import org.deuring.cmtest.Curve;
import org.deuring.isogeny.Isogeny;
import org.deuring.isogeny.IsogenyClass;
import org.deuring.isogeny.LargeIsogeny;
import org.deuring.isogeny.PrimeBound;
import org.deuring.isogeny.QCurve;
import org.deuring.isogeny.Witness;

/** Writes isogeny classes and answers about Q-curves as the keys of a JSON object. */
@SuppressWarnings("exports") // Only cli sees this package.
public final class IsogenyWriter {
  public static final String MATRIX = "matrix";
  public static final String Q_CURVE = "qCurve";

  static final int FORMAT_VERSION = 1;
  static final String CURVES = "curves";
  static final String DEGREE = "degree";
  static final String PRIMES = "primes";
  static final String PROVEN = "proven";
  static final String TRIED = "primesTried";
  static final String ISOGENIES = "isogenies";
  static final String LARGE = "largeIsogenies";
  static final String FROM = "from";
  static final String TO = "to";
  static final String KERNEL = "kernel";
  static final String SCALE = "scale";
  static final String CERTIFICATE = "certificate";
  static final String VERSION = "version";
  static final String KIND = "kind";
  static final String FROBENIUS_BOUND = "frobenius-bound";
  static final String RATIONAL_J = "rational-j";
  static final String RATIONAL_PRIMES = "rationalPrimes";
  static final String ELEMENTS = "elements";
  static final String CM = "complex-multiplication";
  static final String DISCRIMINANTS = "discriminants";
  static final String DISCRIMINANT = "discriminant";
  static final String WITNESSES = "witnesses";
  static final String CURVE = "curve";
  static final String ELL = "ell";
  static final String NO_MODULAR_ROOT = "noModularRoot";
  static final String CONJUGATES = "conjugates";
  static final String CENTRE = "centre";
  static final String DIFFERENT_FIELDS = "different-fields";
  static final String REDUCTIONS = "reductions";
  static final String P = "p";
  static final String ROOT = "root";
  static final String TRACE = "trace";

  private IsogenyWriter() {}

  public static void write(JsonGenerator json, IsogenyClass found) throws IOException {
    List<List<Long>> matrix = found.matrix();
    json.writeArrayFieldStart(CURVES);
    for (int i = 0; i < matrix.size(); i++) {
      Curve curve = found.curves().get(i);
      json.writeStartObject();
      json.writeStringField(CurveKeys.AINVS, curve.coefficients().toString());
      json.writeStringField(CurveKeys.J, curve.jInvariant().toString());
      json.writeNumberField(DEGREE, matrix.get(0).get(i));
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart(MATRIX);
    for (List<Long> row : matrix) {
      writeNumbers(json, row);
    }
    json.writeEndArray();
    json.writeFieldName(PRIMES);
    writeNumbers(json, found.primes());
    writeIsogenies(json, found.curves(), found.isogenies());
    writeLarge(json, found.largeIsogenies());
    json.writeBooleanField(PROVEN, found.isProven());
    if (found.bound() instanceof PrimeBound.None none) {
      json.writeFieldName(TRIED);
      writeNumbers(json, none.tried());
      json.writeNullField(CERTIFICATE);
      return;
    }
    writeBound(json, found.bound());
    json.writeArrayFieldStart(WITNESSES);
    for (Witness witness : found.witnesses()) {
      json.writeStartObject();
      json.writeNumberField(CURVE, witness.curve());
      json.writeNumberField(ELL, witness.ell());
      if (witness.reduction().isPresent()) {
        writeKeys(json, witness.reduction().get());
      } else {
        json.writeBooleanField(NO_MODULAR_ROOT, true);
      }
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void writeBound(JsonGenerator json, PrimeBound bound) throws IOException {
    if (bound instanceof PrimeBound.Frobenius frobenius) {
      startCertificate(json, FROBENIUS_BOUND);
      json.writeFieldName(RATIONAL_PRIMES);
      writeNumbers(json, frobenius.rationalPrimes());
      Json.writeTexts(json, ELEMENTS, frobenius.elements());
    } else if (bound instanceof PrimeBound.RationalJ) {
      startCertificate(json, RATIONAL_J);
    } else {
      startCertificate(json, CM);
      json.writeFieldName(DISCRIMINANTS);
      writeNumbers(json, ((PrimeBound.ComplexMultiplication) bound).discriminants());
    }
  }

  public static void write(JsonGenerator json, QCurve answer) throws IOException {
    json.writePOJOField(Q_CURVE, answer.answer().orElse(null));
    json.writeBooleanField(PROVEN, answer.answer().isPresent());
    if (answer instanceof QCurve.ComplexMultiplication cm) {
      startCertificate(json, CM);
      json.writeNumberField(DISCRIMINANT, cm.discriminant());
    } else if (answer instanceof QCurve.Conjugates conjugates) {
      startCertificate(json, CONJUGATES);
      json.writeArrayFieldStart(CURVES);
      for (Curve curve : conjugates.curves()) {
        json.writeString(curve.coefficients().toString());
      }
      json.writeEndArray();
      writeIsogenies(json, conjugates.curves(), conjugates.isogenies());
      json.writeNumberField(CENTRE, conjugates.centre());
    } else if (answer instanceof QCurve.DifferentFields pair) {
      startCertificate(json, DIFFERENT_FIELDS);
      json.writeArrayFieldStart(REDUCTIONS);
      for (Reduction reduction : List.of(pair.first(), pair.second())) {
        json.writeStartObject();
        writeKeys(json, reduction);
        json.writeEndObject();
      }
      json.writeEndArray();
    } else {
      json.writeNullField(CERTIFICATE);
      return;
    }
    json.writeEndObject();
  }

  private static void startCertificate(JsonGenerator json, String kind) throws IOException {
    json.writeObjectFieldStart(CERTIFICATE);
    json.writeNumberField(VERSION, FORMAT_VERSION);
    json.writeStringField(KIND, kind);
  }

  private static void writeIsogenies(
      JsonGenerator json, List<Curve> curves, List<Isogeny> isogenies) throws IOException {
    json.writeArrayFieldStart(ISOGENIES);
    for (Isogeny isogeny : isogenies) {
      json.writeStartObject();
      json.writeNumberField(FROM, curves.indexOf(isogeny.domain()));
      json.writeNumberField(TO, curves.indexOf(isogeny.codomain()));
      json.writeNumberField(DEGREE, isogeny.degree());
      Json.writeTexts(json, KERNEL, isogeny.kernel().coefficients());
      json.writeStringField(SCALE, isogeny.scale().toString());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void writeLarge(JsonGenerator json, List<LargeIsogeny> large) throws IOException {
    if (large.isEmpty()) {
      return;
    }
    json.writeArrayFieldStart(LARGE);
    for (LargeIsogeny isogeny : large) {
      json.writeStartObject();
      json.writeNumberField(FROM, isogeny.from());
      json.writeNumberField(TO, isogeny.to());
      json.writeNumberField(DEGREE, isogeny.degree());
      writeKeys(json, isogeny.reduction());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void writeKeys(JsonGenerator json, Reduction reduction) throws IOException {
    json.writeNumberField(P, reduction.p());
    json.writeNumberField(ROOT, reduction.root());
    json.writeNumberField(TRACE, reduction.trace());
  }

  private static void writeNumbers(JsonGenerator json, List<? extends Number> numbers)
      throws IOException {
    json.writeStartArray();
    for (Number number : numbers) {
      json.writeNumber(number.longValue());
    }
    json.writeEndArray();
  }
}
