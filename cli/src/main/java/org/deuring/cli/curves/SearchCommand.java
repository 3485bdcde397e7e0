package org.deuring.cli.curves;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import org.deuring.cli.batch.Answer;
import org.deuring.cli.batch.Resources;
import org.deuring.cli.cells.Echo;
import org.deuring.cli.cells.Options;
import org.deuring.cli.command.Synopsis;
import org.deuring.cli.command.VectorApi;
import org.deuring.cli.input.Row;
import org.deuring.numberfield.Integers;
import org.deuring.poly.FiniteField;
import org.deuring.schoof.CurveSearch;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code deuring search}. */
public final class SearchCommand extends CertifyingCommand {
  private static final String P = "p";
  private static final String A = "a";
  private static final String FROM = "from";
  private static final String COFACTOR = "cofactor";
  private static final String PRIME_TWIST = "prime-twist";

  public SearchCommand() {
    super(
        new Synopsis(
            "search",
            "Find the least b for which y^2 = x^3 + a*x + b has a prime order.",
            "search --p '2^127-1' --a -3 --from 1",
            List.of(P, A, FROM, COFACTOR, PRIME_TWIST),
            List.of(P, "b", "ainvs", "order", "twistOrder"),
            List.of()));
  }

  @Override
  void addOwnOptions(CommandSpec spec) {
    Options.addArgument(spec, "--p", "P", "The prime.");
    spec.addOption(Options.value("--a", "A", "The coefficient of x (default: -3)."));
    spec.addOption(Options.value("--from", "B", "The first b to try (default: 1)."));
    spec.addOption(Options.value("--cofactor", "H", "Ask for H times a prime (default: 1)."));
    spec.addOption(Options.columnFlag(PRIME_TWIST, "Ask the same of the quadratic twist."));
  }

  @Override
  protected Function<Row, Answer> solver(ParseResult options, Resources resources) {
    Certifier certifier = Certifier.of(options);
    return row -> {
      var unused = row.require(P);
      VectorApi.loadFor(row, true);
      Request request =
          new Request(
              row.parse(P, text -> FiniteField.prime(Integers.parse(text))).order(),
              integer(row, A, -3),
              integer(row, FROM, 1),
              integer(row, COFACTOR, 1),
              Options.isSet(row, PRIME_TWIST));
      try (Resources.Share share = resources.share()) {
        share.note(resumption(request.from));
        CurveSearch.Found found =
            CurveSearch.of(request.p, request.a)
                .withCofactor(request.cofactor)
                .withPrimeTwist(request.primeTwist)
                .withExecutor(share.executor(), share.threads())
                .withProgress(next -> share.note(resumption(next)))
                .firstFrom(request.from);
        return certifier.add(new Searched(request, found), found.curve(), found.order(), share);
      }
    };
  }

  private static String resumption(BigInteger next) {
    return "the search can go on with --from " + next;
  }

  private static BigInteger integer(Row row, String column, long fallback) {
    return row.get(column) == null
        ? BigInteger.valueOf(fallback)
        : row.parse(column, Integers::parse);
  }

  private record Request(
      BigInteger p, BigInteger a, BigInteger from, BigInteger cofactor, boolean primeTwist) {}

  private record Searched(Request request, CurveSearch.Found found) implements Answer {
    private BigInteger twistOrder() {
      return request.p.add(BigInteger.ONE).shiftLeft(1).subtract(found.order());
    }

    private String ainvs() {
      return "[" + request.a + "," + found.b() + "]";
    }

    @Override
    public void writeFields(JsonGenerator json) throws IOException {
      json.writeStringField(P, request.p.toString());
      json.writeStringField("b", found.b().toString());
      json.writeStringField("ainvs", ainvs());
      json.writeStringField("order", found.order().toString());
      json.writeStringField("twistOrder", twistOrder().toString());
    }

    @Override
    public String describe() {
      String shape =
          request.cofactor.equals(BigInteger.ONE) ? "a prime" : request.cofactor + " times a prime";
      return "b = "
          + found.b()
          + " is the first that fits.\nThe curve "
          + ainvs()
          + " has "
          + found.order()
          + " points, "
          + shape
          + (request.primeTwist ? ".\nIts twist has " + twistOrder() + ", also " + shape : "")
          + (found.order().equals(request.p)
              ? ".\nIt is anomalous, so its discrete logarithms are easy."
              : ".")
          + Echo.line(
              "y^2 = x^3 + a*x + b over GF("
                  + Echo.abridge(request.p.toString())
                  + "), with a = "
                  + Echo.abridge(request.a.toString())
                  + " and b from "
                  + Echo.abridge(request.from.toString()));
    }
  }
}
