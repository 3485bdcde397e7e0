package org.deuring.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.deuring.cli.batch.Answer;
import org.deuring.cli.batch.Resources;
import org.deuring.cli.cells.CurveCells;
import org.deuring.cli.cells.GivenCurve;
import org.deuring.cli.cells.Options;
import org.deuring.cli.input.Row;
import org.deuring.cmtest.CmMethod;
import org.deuring.cmtest.Curve;
import org.deuring.cmtest.Explanation;
import org.deuring.cmtest.RandomizedMethod;
import org.deuring.cmtest.RandomizedMethod.Vote;
import org.deuring.cmtest.Verdict;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.numberfield.ClassPolynomials;
import org.deuring.schoof.PointCounter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code deuring cm}. */
public final class CmCommand extends AnsweringCommand {
  private static final List<String> COLUMNS =
      CurveCells.columnsWith(CompositumAnswer.A, CompositumAnswer.B);

  /** A class polynomial of so many characters takes long enough to be worth the idle threads. */
  private static final int LONG_POLYNOMIAL = 100_000;

  public CmCommand() {
    super(
        new Synopsis(
            "cm",
            "Decide whether a curve has complex multiplication, and by which order.",
            "cm --field 'a^2-a-1' '[1,-1,a,-2*a,a]'",
            COLUMNS,
            List.of(
                "cm",
                "discriminant",
                "proven",
                "cmOverBaseField",
                "method",
                "certificate",
                "samples",
                "supersingular",
                "height",
                "steps",
                "field",
                "ainvs",
                "j",
                "minpoly",
                "minpoly-a",
                "minpoly-b",
                "factors"),
            GivenCurve.READING_KEYS));
  }

  @Override
  protected void addOptions(CommandSpec spec) {
    CurveCells.addOptions(spec);
    spec.addOption(
        Options.value("--minpoly-a", "POLY", "The minimal polynomial of A in y^2 = x^3 + Ax + B."));
    spec.addOption(Options.value("--minpoly-b", "POLY", "The minimal polynomial of B."));
    MethodOptions.addOptions(spec);
    spec.addOption(Options.flag("--explain", "Show the steps.").build());
    spec.addOption(Options.flag("--height", "Also give the Weil height of j.").build());
  }

  @Override
  protected Function<Row, Answer> solver(ParseResult options, Resources resources) {
    MethodOptions chosen = MethodOptions.read(options);
    if (chosen.method() instanceof RandomizedMethod) {
      VectorApi.load();
    }
    return new Solver(
        chosen,
        options.hasMatchedOption("--explain"),
        options.hasMatchedOption("--height"),
        resources,
        new CurveCells());
  }

  private record Solver(
      MethodOptions chosen, boolean explain, boolean height, Resources resources, CurveCells curves)
      implements Function<Row, Answer> {
    @Override
    public Answer apply(Row row) {
      if (CompositumAnswer.isAskedFor(row)) {
        CurveCells.requireAbsent(row);
        List<CmAnswer> factors =
            CompositumAnswer.curves(row).stream()
                .map(curve -> answer(CurveCells.found(curve), chosen.method()))
                .toList();
        return new CompositumAnswer(row, chosen.name(), factors);
      }
      GivenCurve given = curves.read(row);
      try {
        String minpoly = row.get("minpoly");
        return chosen.isDefault() && minpoly != null && minpoly.length() > LONG_POLYNOMIAL
            ? answerOnThreads(given)
            : answer(given, chosen.method());
      } catch (InvalidInputException e) {
        throw Row.inColumn(given.source(), e);
      }
    }

    private CmAnswer answerOnThreads(GivenCurve given) {
      try (Resources.Share share = resources.share()) {
        return answer(
            given,
            CmMethod.autoWith(
                ClassPolynomials.standard()
                    .withExecutor(share.executor(), share.threads())
                    .withProgress(share::progress)));
      }
    }

    private CmAnswer answer(GivenCurve given, CmMethod method) {
      Curve curve = given.curve();
      List<String> steps = new ArrayList<>();
      Explanation explanation = explain ? step -> steps.add(step.get()) : Explanation.NONE;
      Vote vote =
          method instanceof RandomizedMethod randomized
              ? vote(randomized, curve, explanation)
              : null;
      Verdict verdict = vote == null ? method.decide(curve, explanation) : vote.verdict();
      return new CmAnswer(
          given,
          chosen.name(),
          verdict,
          vote,
          explain ? steps : null,
          height ? OptionalDouble.of(curve.weilHeight()) : OptionalDouble.empty());
    }

    private Vote vote(RandomizedMethod method, Curve curve, Explanation explanation) {
      try (Resources.Share share = resources.share()) {
        return method
            .withCounter(PointCounter.auto().withExecutor(share.executor(), share.threads()))
            .vote(curve, explanation);
      }
    }
  }
}
