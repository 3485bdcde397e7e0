package org.deuring.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.function.Consumer;
import org.deuring.cmtest.Curve;
import org.deuring.cmtest.FiniteCurveParser;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.numberfield.NumberField;

/**
 * A second entry point for Jazzer, which reaches the parser without the readers and so runs faster.
 * Text must be refused clearly, or give a curve whose own text is read back as the same.
 */
public final class NotationFuzzTarget {
  private static final NumberField OPEN = NumberField.parse("x^2-x-1");
  private static final NumberField TOWER = NumberField.parse("a^2-2, b^2+3");
  private static final FiniteCurveParser BINARY =
      FiniteCurveParser.ofOrder("2").withModulus("0x25");
  private static final List<Consumer<String>> READERS =
      List.of(
          text -> readBack(Curve.parse(text)),
          text -> readBack(Curve.parse(OPEN, text)),
          text -> readBack(Curve.parse(TOWER, text)),
          text -> {
            var unused = Curve.parseJ(text);
          },
          NumberField::parse,
          FiniteCurveParser.withoutField()::parse,
          BINARY::parse);

  private NotationFuzzTarget() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    for (Consumer<String> reader : READERS) {
      try {
        reader.accept(new String(bytes, UTF_8));
      } catch (InvalidInputException refused) {
        // That is an answer too.
      }
    }
  }

  private static void readBack(Curve curve) {
    try {
      if (!Curve.parse(curve.toString()).equals(curve)) {
        throw new AssertionError(curve);
      }
    } catch (InvalidInputException e) {
      throw new AssertionError(curve.toString(), e);
    }
  }
}
