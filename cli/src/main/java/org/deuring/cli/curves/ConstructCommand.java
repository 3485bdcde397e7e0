package org.deuring.cli.curves;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.deuring.cli.batch.Answer;
import org.deuring.cli.batch.Resources;
import org.deuring.cli.cells.Echo;
import org.deuring.cli.cells.Options;
import org.deuring.cli.command.Synopsis;
import org.deuring.cli.input.Row;
import org.deuring.cmmethod.BuiltCurve;
import org.deuring.cmmethod.CurveBuilder;
import org.deuring.formats.internal.Json;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.montgomery.SizeLimitException;
import org.deuring.numberfield.Integers;
import org.deuring.poly.FiniteField;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code deuring construct}. */
public final class ConstructCommand extends CertifyingCommand {
  private static final String P = "p";
  private static final String DISCRIMINANT = "discriminant";
  private static final String ORDER = "order";
  private static final String OTHER_ORDERS = "otherOrders";

  public ConstructCommand() {
    super(
        new Synopsis(
            "construct",
            "Make a curve over F_p with a given order, CM discriminant, or both.",
            "construct --p '2^256-2^32-977' --discriminant -3",
            List.of(P, DISCRIMINANT, ORDER),
            List.of(P, "ainvs", ORDER, DISCRIMINANT, "supersingular", OTHER_ORDERS),
            List.of()));
  }

  @Override
  void addOwnOptions(CommandSpec spec) {
    Options.addArgument(spec, "--p", "P", "The prime. Without it, one is found for the order.");
    spec.addOption(Options.value("--order", "N", "The number of points."));
    spec.addOption(
        Options.value(
            "--discriminant",
            "D",
            "That of the endomorphism ring. Alone, it gives the order with the least cofactor."));
  }

  @Override
  protected Function<Row, Answer> solver(ParseResult options, Resources resources) {
    Certifier certifier = Certifier.of(options);
    return row -> {
      try (Resources.Share share = resources.share()) {
        BuiltCurve built =
            build(
                CurveBuilder.standard()
                    .withEffort(certifier.effort())
                    .withExecutor(share.executor(), share.threads())
                    .withProgress(share::progress),
                row);
        return certifier.add(
            new Built(built, row.get(ORDER) == null, row.get(P) == null),
            built.curve(),
            built.order(),
            share);
      }
    };
  }

  private static BuiltCurve build(CurveBuilder builder, Row row) {
    BigInteger p =
        row.get(P) == null
            ? null
            : row.parse(P, text -> FiniteField.prime(Integers.parse(text))).order();
    BigInteger order = row.get(ORDER) == null ? null : row.parse(ORDER, Integers::parse);
    Long d = row.get(DISCRIMINANT) == null ? null : discriminant(row);
    if (order == null) {
      if (p == null || d == null) {
        throw new InvalidInputException(
            p == null
                ? "no p is given, and no order to find one for"
                : "give an order, a discriminant, or both");
      }
      return builder.ofDiscriminant(p, d);
    }
    if (p == null) {
      return d == null ? builder.overAnyField(order) : builder.overAnyField(order, d);
    }
    return d == null ? builder.ofOrder(p, order) : builder.of(p, d, order);
  }

  private static long discriminant(Row row) {
    BigInteger d = row.parse(DISCRIMINANT, Integers::parse);
    if (d.bitLength() >= Long.SIZE) {
      String range = "the discriminant must lie between -10^12 and -3";
      throw d.signum() < 0 ? new SizeLimitException(range) : new InvalidInputException(range);
    }
    return d.longValue();
  }

  /** The order was chosen if the row gave none, and likewise the field. */
  private record Built(BuiltCurve built, boolean chosen, boolean fieldChosen) implements Answer {
    private BigInteger p() {
      return built.curve().field().order();
    }

    private List<String> otherOrders() {
      return CurveBuilder.possibleOrders(p(), built.discriminant()).stream()
          .filter(order -> !order.equals(built.order()))
          .map(BigInteger::toString)
          .toList();
    }

    @Override
    public void writeFields(JsonGenerator json) throws IOException {
      json.writeStringField(P, p().toString());
      json.writeStringField("ainvs", Models.ainvs(built.curve()));
      json.writeStringField(ORDER, built.order().toString());
      json.writeNumberField(DISCRIMINANT, built.discriminant());
      json.writeBooleanField("supersingular", built.supersingular());
      if (chosen) {
        Json.writeTexts(json, OTHER_ORDERS, otherOrders());
      }
    }

    @Override
    public String describe() {
      return "The curve "
          + Models.ainvs(built.curve())
          + (fieldChosen ? "\nover GF(" + p() + ")" : "")
          + "\nhas "
          + built.order()
          + " points.\n"
          + (built.supersingular()
              ? "It is supersingular: the reduction of a curve with CM by the discriminant "
              : "Its endomorphism ring has the discriminant ")
          + built.discriminant()
          + ".\nProven: j is a root of the class polynomial, and the twist was told by its points."
          + (chosen
              ? otherOrders().stream()
                  .collect(
                      Collectors.joining(
                          "\n  ",
                          "\nOf the possible orders, a prime times the least cofactor is preferred."
                              + " --order gives the others:\n  ",
                          ""))
              : "")
          + Echo.line(fieldChosen ? "the order " + Echo.of(built.order()) : "p = " + Echo.of(p()));
    }
  }
}
