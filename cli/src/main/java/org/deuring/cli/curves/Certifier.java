package org.deuring.cli.curves;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import org.deuring.cli.batch.Answer;
import org.deuring.cli.batch.Resources;
import org.deuring.cli.cells.Options;
import org.deuring.cli.command.Command;
import org.deuring.cli.output.Status;
import org.deuring.cmmethod.CurveInspector;
import org.deuring.cmmethod.Finding;
import org.deuring.cmmethod.Inspection;
import org.deuring.cmmethod.OrderCertificate;
import org.deuring.formats.internal.OrderFormat;
import org.deuring.schoof.EllipticCurve;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The option {@code --certify}, which adds a certificate of the order to an answer. */
record Certifier(boolean wanted, int effort) {
  private static final String OPTION = "--certify";

  /** The digits that an effort of 1 splits. */
  private static final int DIGITS = 66;

  /** The columns that a table gains. */
  static List<String> keys(ParseResult options) {
    return options.hasMatchedOption(OPTION)
        ? List.of("certificate", OrderFormat.UNCERTIFIED)
        : List.of();
  }

  static void addOptions(CommandSpec spec) {
    spec.addOption(Options.flag(OPTION, "Add a certificate of the order, for verify.").build());
    spec.addOption(Options.effort(DIGITS));
  }

  static Certifier of(ParseResult options) {
    return new Certifier(options.hasMatchedOption(OPTION), Command.effort(options));
  }

  Answer add(Answer answer, EllipticCurve curve, BigInteger order, Resources.Share share) {
    if (!wanted) {
      return answer;
    }
    share.note(
        "the curve "
            + (curve.field().degree() == 1
                ? Models.ainvs(curve) + " over GF(" + curve.field().order() + ") "
                : "")
            + "has "
            + order
            + " points");
    return new Certified(
        answer,
        CurveInspector.standard()
            .withEffort(effort)
            .withExecutor(share.executor(), share.threads())
            .withProgress(share::progress)
            .certify(curve, order));
  }

  Answer add(Answer answer, Inspection inspection) {
    return wanted ? new Certified(answer, inspection.certificate()) : answer;
  }

  private record Certified(Answer answer, Finding<OrderCertificate> certificate) implements Answer {
    @Override
    public void writeFields(JsonGenerator json) throws IOException {
      answer.writeFields(json);
      OrderFormat.write(json, certificate);
    }

    @Override
    public String describe() {
      return answer.describe()
          + (certificate instanceof Finding.Unknown<OrderCertificate> gap
              ? "\nNot certified: " + gap.reason() + "."
              : "\nCertified, with a proof that p is prime: --json gives the certificate.");
    }

    @Override
    public @Nullable String complaint() {
      return answer.complaint();
    }

    @Override
    public Status status() {
      return answer.status();
    }
  }
}
