package org.deuring.cli.command;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.io.SerializedString;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.deuring.cmtest.LocalData;
import org.deuring.numberfield.PrimeIdeal;
import org.jspecify.annotations.Nullable;

/**
 * A JSON list of prime ideals, written as bytes. A small row has dozens of keys, and passing each
 * through the generator would take as long as finding the answer.
 */
final class IdealList {
  private static final int BYTES_PER_IDEAL = 176;

  private static final byte[] P = ascii("{\"p\":\"");
  private static final byte[] E = ascii("\",\"e\":");
  private static final byte[] F = ascii(",\"f\":");
  private static final byte[] GENERATORS = ascii(",\"generators\":[\"");
  private static final byte[] SIMPLE_DEGREES = ascii("\",\"e\":1,\"f\":1,\"generators\":[\"");
  private static final byte[] NEXT_GENERATOR = ascii("\",\"");
  private static final byte[] END_OF_GENERATORS = ascii("\"]");
  private static final byte[] EXPONENT = ascii(",\"exponent\":");

  /** The ends of the objects of nodes, by twice the valuation, plus 1 if the node is split. */
  private static final AtomicReferenceArray<byte @Nullable []> NODES =
      new AtomicReferenceArray<>(128);

  private byte[] bytes;
  private int length;

  IdealList(int ideals) {
    bytes = new byte[1 + BYTES_PER_IDEAL * ideals];
    put('[');
  }

  private static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }

  /** Starts the object of an ideal. */
  void add(PrimeIdeal ideal) {
    if (length > 1) {
      put('}');
      put(',');
    }
    put(P);
    int p = length;
    if (ideal.p().bitLength() < Long.SIZE) {
      putNumber(ideal.p().longValue());
    } else {
      put(ascii(ideal.p().toString()));
    }
    int digits = length - p;
    if (ideal.ramificationIndex() == 1 && ideal.residueDegree() == 1) {
      put(SIMPLE_DEGREES);
    } else {
      put(E);
      putNumber(ideal.ramificationIndex());
      put(F);
      putNumber(ideal.residueDegree());
      put(GENERATORS);
    }
    put(bytes, p, digits);
    put(NEXT_GENERATOR);
    if (ideal.residueDegree() == ideal.field().degree()) {
      put(bytes, p, digits);
    } else {
      put(JsonStringEncoder.getInstance().quoteAsUTF8(ideal.generators().get(1).toString()));
    }
    put(END_OF_GENERATORS);
  }

  void add(PrimeIdeal ideal, int exponent) {
    add(ideal);
    put(EXPONENT);
    putNumber(exponent);
  }

  void add(LocalData local) {
    add(local.prime());
    boolean split = local.reduction() == LocalData.Reduction.SPLIT;
    long node = 2L * local.discriminantValuation() + (split ? 1 : 0);
    if (node >= NODES.length() || !(split || local.reduction() == LocalData.Reduction.NON_SPLIT)) {
      put(fields(local));
      return;
    }
    byte[] known = NODES.get((int) node);
    if (known == null) {
      known = fields(local);
      NODES.set((int) node, known);
    }
    put(known);
  }

  private static byte[] fields(LocalData local) {
    return ascii(
        ",\"exponent\":"
            + local.exponent()
            + ",\"kodaira\":\""
            + local.kodaira()
            + "\",\"tamagawa\":"
            + local.tamagawa()
            + ",\"reduction\":\""
            + ConductorCommand.reduction(local)
            + "\",\"discriminantValuation\":"
            + local.discriminantValuation());
  }

  /** Ends the list, and writes it under a key. */
  void writeTo(JsonGenerator json, String key) throws IOException {
    if (length > 1) {
      put('}');
    }
    put(']');
    json.writeFieldName(key);
    json.writeRawValue(new Encoded(Arrays.copyOf(bytes, length)));
  }

  private void reserve(int count) {
    if (count > bytes.length - length) {
      bytes = Arrays.copyOf(bytes, Math.addExact(length, Math.max(length, count)));
    }
  }

  private void put(char c) {
    reserve(1);
    bytes[length++] = (byte) c;
  }

  private void put(byte[] text) {
    put(text, 0, text.length);
  }

  private void put(byte[] text, int from, int count) {
    reserve(count);
    System.arraycopy(text, from, bytes, length, count);
    length += count;
  }

  private void putNumber(long number) {
    if (number >= 0 && number < 10) {
      put((char) ('0' + number));
    } else {
      put(ascii(Long.toString(number)));
    }
  }

  /** Text that is known only in UTF-8, which is all that a generator of bytes asks for. */
  private static final class Encoded extends SerializedString {
    private static final long serialVersionUID = 1L;

    Encoded(byte[] utf8) {
      super("");
      _unquotedUTF8Ref = utf8;
    }
  }
}
