package org.deuring.cli.census;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.function.LongConsumer;
import org.deuring.cli.batch.Outlet;
import org.deuring.cli.cells.Echo;
import org.deuring.cli.cells.GivenCurve;
import org.deuring.cli.cells.GivenField;
import org.deuring.cli.input.Row;
import org.deuring.cli.output.Streams;
import org.deuring.cmtest.TraceConsumer;
import org.deuring.formats.internal.CurveKeys;
import org.deuring.formats.internal.Json;
import org.deuring.numberfield.NumberField;
import org.deuring.numberfield.PrimeIdeal;
import org.jspecify.annotations.Nullable;

/** Prints one line per prime ideal, as JSON or as columns under a header. */
final class TraceLines implements TraceConsumer {

  private final ByteArrayOutputStream buffer = new ByteArrayOutputStream();
  private final @Nullable JsonGenerator json;
  private final @Nullable String label;
  private final @Nullable String absoluteField;
  private final Outlet outlet;
  private final LongConsumer progress;
  private final boolean rational;

  /** The name of lc(T)·a, which is an algebraic integer. */
  private final String integralGenerator;

  private final BigInteger leading;

  TraceLines(SweepCells cells, boolean asJson, Outlet outlet, LongConsumer progress) {
    GivenCurve given = cells.given();
    NumberField field = given.curve().field();
    GivenField written = given.field();
    label = given.row().get(Row.LABEL);
    absoluteField = written == null || written.spelledOut() ? null : field.toString();
    this.outlet = outlet;
    this.progress = progress;
    rational = field.degree() == 1;
    leading = field.polynomial().leadingCoefficient();
    integralGenerator = field.generator().times(field.element(leading)).toString();
    json = asJson ? Json.generator(buffer) : null;
    if (!asJson) {
      String title = label == null ? "" : Streams.printable(label) + ": ";
      print("# " + title + Echo.line(cells.understood()).strip() + "\np\tf\ttrace\tideal\n");
      var unused = outlet.add(buffer);
    }
  }

  @Override
  public void accept(long p, long root, long trace) {
    long image =
        leading.equals(BigInteger.ONE)
            ? root
            : leading.multiply(BigInteger.valueOf(root)).mod(BigInteger.valueOf(p)).longValue();
    String second =
        rational ? "" : ", " + integralGenerator + (image == 0 ? "" : " + " + (p - image));
    line(p, 1, "(" + p + second + ")", trace != BAD, trace);
  }

  @Override
  public void accept(PrimeIdeal ideal, long trace) {
    line(ideal.p().longValueExact(), ideal.residueDegree(), ideal.toString(), trace != BAD, trace);
  }

  @Override
  public void acceptBad(PrimeIdeal ideal, int coefficient) {
    line(ideal.p().longValueExact(), ideal.residueDegree(), ideal.toString(), false, coefficient);
  }

  private void line(long p, int f, String ideal, boolean good, long trace) {
    if (json == null) {
      print(
          p
              + "\t"
              + f
              + "\t"
              + (trace == BAD ? "bad" : Long.toString(trace))
              + "\t"
              + ideal
              + (good || trace == BAD ? "" : "\tbad")
              + "\n");
    } else {
      writeJson(json, p, f, ideal, good, trace);
    }
    if (outlet.add(buffer)) {
      progress.accept(p);
    }
  }

  private void writeJson(JsonGenerator out, long p, int f, String ideal, boolean good, long trace) {
    try {
      out.writeStartObject();
      if (label != null) {
        out.writeStringField("label", label);
      }
      out.writeNumberField("p", p);
      out.writeNumberField("f", f);
      out.writeStringField("ideal", ideal);
      out.writeBooleanField("good", good);
      out.writePOJOField("trace", trace == BAD ? null : trace);
      if (absoluteField != null) {
        out.writeStringField(CurveKeys.ABSOLUTE_FIELD, absoluteField);
      }
      out.writeEndObject();
      out.writeRaw('\n');
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void print(String text) {
    buffer.writeBytes(text.getBytes(StandardCharsets.UTF_8));
  }
}
