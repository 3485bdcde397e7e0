package org.deuring.cli.command;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import org.deuring.cli.batch.Answer;
import org.deuring.cli.batch.Resources;
import org.deuring.cli.cells.Options;
import org.deuring.cli.input.Row;
import org.deuring.formats.internal.Json;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.montgomery.SizeLimitException;
import org.deuring.numberfield.ClassPolynomials;
import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.numberfield.Integers;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code deuring classpoly}. */
public final class ClasspolyCommand extends AnsweringCommand {
  private static final String DISCRIMINANT = "discriminant";
  private static final String MOD = "mod";

  public ClasspolyCommand() {
    super(
        new Synopsis(
            "classpoly",
            "Compute the Hilbert class polynomial of an imaginary quadratic order.",
            "classpoly -23 --mod 1009",
            List.of(DISCRIMINANT, MOD),
            List.of("discriminant", "degree", "coefficients"),
            List.of()));
  }

  @Override
  protected void addOptions(CommandSpec spec) {
    Options.addArgument(
        spec, "--discriminant", "D", "The discriminant: negative, and 0 or 1 modulo 4.");
    spec.addOption(Options.value("--mod", "M", "Reduce the coefficients modulo M."));
  }

  @Override
  protected Function<Row, Answer> solver(ParseResult options, Resources resources) {
    return row -> {
      BigInteger d = row.parse(DISCRIMINANT, Integers::parse);
      if (d.bitLength() >= Long.SIZE) {
        throw d.signum() < 0
            ? new SizeLimitException("the discriminant is past the limit of -10^12")
            : new InvalidInputException("a discriminant must be negative");
      }
      try (Resources.Share share = resources.share()) {
        ClassPolynomials polynomials =
            ClassPolynomials.standard()
                .withExecutor(share.executor(), share.threads())
                .withProgress(share::progress);
        return new Computed(
            d.longValue(),
            row.get(MOD) == null
                ? polynomials.overIntegers(d.longValue())
                : polynomials.modulo(d.longValue(), row.parse(MOD, Integers::parse)));
      }
    };
  }

  private record Computed(long discriminant, IntegerPolynomial polynomial) implements Answer {
    @Override
    public void writeFields(JsonGenerator json) throws IOException {
      json.writeNumberField(DISCRIMINANT, discriminant);
      json.writeNumberField("degree", polynomial.degree());
      // A polynomial writes long integers faster than the JDK does.
      Json.writeTexts(
          json,
          "coefficients",
          polynomial.coefficients().stream().map(IntegerPolynomial::constant).toList());
    }

    @Override
    public String describe() {
      return polynomial.toString();
    }
  }
}
