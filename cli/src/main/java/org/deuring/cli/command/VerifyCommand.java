package org.deuring.cli.command;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.deuring.cli.batch.Answer;
import org.deuring.cli.batch.Resources;
import org.deuring.cli.cells.CurveCells;
import org.deuring.cli.cells.Echo;
import org.deuring.cli.cells.GivenCurve;
import org.deuring.cli.cells.Options;
import org.deuring.cli.input.Row;
import org.deuring.cli.input.layout.JsonObjects;
import org.deuring.cli.input.layout.ProofRows;
import org.deuring.cli.output.Status;
import org.deuring.cli.output.Streams;
import org.deuring.cmmethod.CertificateVerifier;
import org.deuring.cmmethod.OrderCertificate;
import org.deuring.cmmethod.Primality;
import org.deuring.cmtest.Curve;
import org.deuring.cmtest.Verdict;
import org.deuring.cmtest.Verifier;
import org.deuring.formats.PrimalityText;
import org.deuring.formats.internal.CurveKeys;
import org.deuring.formats.internal.IsogenyReader;
import org.deuring.formats.internal.IsogenyWriter;
import org.deuring.formats.internal.OrderFormat;
import org.deuring.formats.internal.PrimalityFormat;
import org.deuring.formats.internal.VerdictReader;
import org.deuring.isogeny.IsogenyVerifier;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.montgomery.LimitException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code deuring verify}. */
public final class VerifyCommand extends AnsweringCommand {
  public VerifyCommand() {
    super(
        new Synopsis(
            "verify",
            "Check the certificates that a command wrote with --json, or that of a prime from PARI or Primo.",
            "cm --j -3375 --json | deuring verify -",
            CurveCells.columnsWith(CompositumAnswer.A, CompositumAnswer.B, ProofRows.COLUMN),
            List.of("valid", "reason"),
            List.of()));
  }

  @Override
  protected void addOptions(CommandSpec spec) {
    spec.addPositional(Options.argument("FILE", "The file to check; - is standard input."));
  }

  @Override
  protected String inputFile(ParseResult options) {
    String named = super.inputFile(options);
    String argument = argument(options);
    if (named != null && argument == null) {
      return named;
    }
    if (named == null && argument != null) {
      return argument;
    }
    throw usageError(options, "name one file, or - for standard input");
  }

  @Override
  Map<String, String> givenCells(ParseResult options) {
    return Map.of();
  }

  @Override
  protected Function<Row, Answer> solver(ParseResult options, Resources resources) {
    CurveCells curves = new CurveCells();
    return row -> {
      JsonNode object = row.json();
      if (object == null || !(object.has("cm") || isAboutIsogenies(object))) {
        return checkPrimes(row);
      }
      try {
        if (CompositumAnswer.isAskedFor(row) && !isAboutIsogenies(object)) {
          CurveCells.requireAbsent(row);
          return new Checked(compositumFault(row, object, curves).orElse(null), null);
        }
        GivenCurve given = curves.read(row);
        CurveKeys.requireSameReading(object, given.curve());
        return new Checked(fault(given.curve(), object).orElse(null), given::understood);
      } catch (LimitException unchecked) {
        throw unchecked; // Giving up is no rejection.
      } catch (InvalidInputException e) {
        // A verdict on something that is no curve is as wrong as one with a false certificate.
        return new Checked(String.valueOf(e.getMessage()), null);
      }
    };
  }

  /** What is no certificate at all is bad input, and one of ours that is damaged is rejected. */
  private static Answer checkPrimes(Row row) {
    JsonNode object = row.json();
    if (object == null || !JsonObjects.isAboutPrimes(object)) {
      if (row.get(ProofRows.COLUMN) == null) {
        throw new InvalidInputException(
            "this row holds no verdict of 'cm --json', and no other answer with a certificate");
      }
      return check(PrimalityText.read(row.require(ProofRows.COLUMN)));
    }
    try {
      if (!OrderFormat.isIn(object)) {
        return check(PrimalityFormat.read(object));
      }
      if (object.has(PrimalityFormat.PRIME)) {
        throw new InvalidInputException("a row claims an order or a prime, not both");
      }
      OrderCertificate certificate = OrderFormat.read(object);
      return new Checked(
          CertificateVerifier.fault(certificate).orElse(null),
          () ->
              "the claim that "
                  + Echo.abridge(certificate.curve().toString())
                  + " has "
                  + Echo.of(certificate.order())
                  + " points");
    } catch (LimitException unchecked) {
      throw unchecked;
    } catch (InvalidInputException e) {
      return new Checked(String.valueOf(e.getMessage()), null);
    }
  }

  private static Answer check(Primality claim) {
    return new Checked(
        CertificateVerifier.fault(claim).orElse(null),
        () ->
            "the claim that "
                + Echo.of(claim.n())
                + (claim.isPrime() ? " is prime" : " is composite"));
  }

  private static boolean isAboutIsogenies(JsonNode object) {
    return object.has(IsogenyWriter.MATRIX) || object.has(IsogenyWriter.Q_CURVE);
  }

  /** A row that makes several claims is valid only if each is. */
  private static Optional<String> fault(Curve curve, JsonNode object) {
    Optional<String> fault =
        object.has("cm") ? Verifier.fault(curve, VerdictReader.read(object)) : Optional.empty();
    if (fault.isEmpty() && object.has(IsogenyWriter.MATRIX)) {
      fault = IsogenyVerifier.fault(new IsogenyReader(curve).isogenyClass(object));
    }
    if (fault.isEmpty() && object.has(IsogenyWriter.Q_CURVE)) {
      fault = IsogenyVerifier.fault(curve, new IsogenyReader(curve).qCurve(object));
    }
    return fault;
  }

  /** The factors must be the curves that the polynomials give, each with a valid verdict. */
  private static Optional<String> compositumFault(Row row, JsonNode object, CurveCells cells) {
    List<Curve> curves = CompositumAnswer.curves(row);
    JsonNode factors = object.path(CompositumAnswer.FACTORS);
    if (!factors.isArray() || factors.size() != curves.size()) {
      return Optional.of(
          "the polynomials give " + curves.size() + " curves, and each needs a verdict");
    }
    List<Verdict> verdicts = new ArrayList<>();
    for (int i = 0; i < curves.size(); i++) {
      JsonNode factor = factors.get(i);
      Curve stated =
          cells
              .read(
                  Row.of(
                      Map.of(
                          "field",
                          factor.path("field").asText(),
                          "ainvs",
                          factor.path("ainvs").asText())))
              .curve();
      verdicts.add(VerdictReader.read(factor));
      Optional<String> fault =
          stated.coefficients().equals(curves.get(i).coefficients())
              ? Verifier.fault(stated, verdicts.get(i))
              : Optional.of("factor " + (i + 1) + " is not the curve that the polynomials give");
      if (fault.isPresent()) {
        return fault;
      }
    }
    return VerdictReader.summarises(object, verdicts)
        ? Optional.empty()
        : Optional.of("the row's verdict is not what its factors have in common");
  }

  private record Checked(@Nullable String fault, @Nullable Supplier<String> reading)
      implements Answer {
    @Override
    public void writeFields(JsonGenerator json) throws IOException {
      json.writeBooleanField("valid", fault == null);
      if (fault != null) {
        json.writeStringField("reason", fault);
      }
    }

    @Override
    public String describe() {
      return (fault == null ? "Valid." : "Rejected: " + Streams.printable(fault) + ".")
          + (reading == null ? "" : Echo.line(reading.get()));
    }

    @Override
    public Status status() {
      return fault == null ? Status.ANSWERED : Status.REJECTED;
    }
  }
}
