package org.deuring.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.deuring.cli.input.Row;
import org.deuring.cmtest.Curve;
import org.deuring.cmtest.Explanation;
import org.deuring.cmtest.RandomizedMethod;
import org.deuring.cmtest.RandomizedMethod.Vote;
import org.deuring.cmtest.Verdict;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.schoof.PointCounter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code deuring cm}. */
final class CmCommand extends AnsweringCommand {
  static final List<String> COLUMNS =
      CurveCells.columnsWith(CompositumAnswer.A, CompositumAnswer.B);

  @Override
  String name() {
    return "cm";
  }

  @Override
  List<String> tableKeys() {
    return List.of(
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
        "factors");
  }

  @Override
  void describe(CommandSpec spec) {
    spec.usageMessage()
        .description("Decide whether a curve has complex multiplication, and by which order.")
        .footer("%nExample: deuring cm --field 'a^2-a-1' '[1,-1,a,-2*a,a]'");
    CurveCells.addOptions(spec);
    spec.addOption(
        Options.value("--minpoly-a", "POLY", "The minimal polynomial of A in y^2 = x^3 + Ax + B."));
    spec.addOption(Options.value("--minpoly-b", "POLY", "The minimal polynomial of B."));
    MethodOptions.addOptions(spec);
    spec.addOption(Options.flag("--explain", "Show the steps.").build());
    spec.addOption(Options.flag("--height", "Also give the Weil height of j.").build());
  }

  @Override
  List<String> columns() {
    return COLUMNS;
  }

  @Override
  Function<Row, Answer> solver(ParseResult options, Resources resources) {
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
                .map(curve -> answer(CurveCells.rowOf(curve), curve))
                .toList();
        return new CompositumAnswer(row, chosen.name(), factors);
      }
      Curve curve = curves.read(row);
      try {
        return answer(row, curve);
      } catch (InvalidInputException e) {
        throw Row.inColumn(CurveCells.sourceColumn(row), e);
      }
    }

    private CmAnswer answer(Row row, Curve curve) {
      List<String> steps = new ArrayList<>();
      Explanation explanation = explain ? step -> steps.add(step.get()) : Explanation.NONE;
      Vote vote =
          chosen.method() instanceof RandomizedMethod randomized
              ? vote(randomized, curve, explanation)
              : null;
      Verdict verdict = vote == null ? chosen.method().decide(curve, explanation) : vote.verdict();
      return new CmAnswer(
          row,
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
