package org.deuring.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.function.LongConsumer;
import org.deuring.cmtest.TraceConsumer;
import org.deuring.numberfield.NumberField;
import org.deuring.numberfield.PrimeIdeal;
import org.jspecify.annotations.Nullable;

/** Prints one line per prime ideal, as JSON or as columns under a header. */
final class TraceLines implements TraceConsumer {
  private static final int FLUSH_BYTES = 1 << 16;

  private final ByteArrayOutputStream buffer = new ByteArrayOutputStream();
  private final @Nullable JsonGenerator json;
  private final @Nullable String label;
  private final Streams streams;
  private final LongConsumer progress;
  private final boolean rational;

  /** The name of lc(T)·a, which is an algebraic integer. */
  private final String integralGenerator;

  private final BigInteger leading;

  TraceLines(
      NumberField field,
      @Nullable String label,
      boolean asJson,
      Streams streams,
      LongConsumer progress) {
    this.label = label;
    this.streams = streams;
    this.progress = progress;
    rational = field.degree() == 1;
    leading = field.polynomial().leadingCoefficient();
    integralGenerator = field.generator().times(field.element(leading)).toString();
    json = asJson ? ChunkPrinter.jsonTo(buffer) : null;
    if (!asJson) {
      print((label == null ? "" : "# " + Streams.printable(label) + "\n") + "p\tf\ttrace\tideal\n");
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
    line(p, 1, "(" + p + second + ")", trace);
  }

  @Override
  public void accept(PrimeIdeal ideal, long trace) {
    line(ideal.p().longValueExact(), ideal.residueDegree(), ideal.toString(), trace);
  }

  private void line(long p, int f, String ideal, long trace) {
    if (json == null) {
      print(
          p
              + "\t"
              + f
              + "\t"
              + (trace == BAD ? "bad" : Long.toString(trace))
              + "\t"
              + ideal
              + "\n");
    } else {
      writeJson(json, p, f, ideal, trace);
    }
    if (buffer.size() >= FLUSH_BYTES) {
      flush();
      progress.accept(p);
    }
  }

  private void writeJson(JsonGenerator out, long p, int f, String ideal, long trace) {
    try {
      out.writeStartObject();
      if (label != null) {
        out.writeStringField("label", label);
      }
      out.writeNumberField("p", p);
      out.writeNumberField("f", f);
      out.writeStringField("ideal", ideal);
      out.writeBooleanField("good", trace != BAD);
      out.writePOJOField("trace", trace == BAD ? null : trace);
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

  void flush() {
    streams.send(buffer);
    buffer.reset();
  }
}
