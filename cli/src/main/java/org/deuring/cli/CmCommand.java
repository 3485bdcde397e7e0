package org.deuring.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.deuring.cli.input.Row;
import org.deuring.cmtest.Cm;
import org.deuring.cmtest.Curve;
import org.deuring.cmtest.Verdict;
import org.deuring.montgomery.InvalidInputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code deuring cm}. */
final class CmCommand extends AnsweringCommand {

  @Override
  String name() {
    return "cm";
  }

  @Override
  void describe(CommandSpec spec) {
    spec.usageMessage()
        .description("Decide whether a curve has complex multiplication, and by which order.")
        .footer("%nExample: deuring cm --field 'a^2-a-1' '[1,-1,a,-2*a,a]'");
    CurveCells.addOptions(spec);
    spec.addOption(Options.value("--method", "NAME", "The test to run: auto."));
    spec.addOption(
        Options.flag("--probable", "Stop before the proof of CM; 'no CM' is still proven.")
            .build());
  }

  @Override
  List<String> columns() {
    return CurveCells.COLUMNS;
  }

  @Override
  Function<Row, Answer> solver(ParseResult options, Resources resources) {
    String method = choice(options, "--method", List.of("auto"));
    boolean probable = options.hasMatchedOption("--probable");
    CurveCells curves = new CurveCells();
    return row -> {
      Curve curve = curves.read(row);
      try {
        return new CmAnswer(row, method, probable ? Cm.probable(curve) : Cm.decide(curve));
      } catch (InvalidInputException e) {
        throw Row.inColumn(CurveCells.sourceColumn(row), e);
      }
    };
  }

  private record CmAnswer(Row row, String method, Verdict verdict) implements Answer {
    @Override
    public void writeFields(JsonGenerator json) throws IOException {
      VerdictJson.write(json, verdict, method);
      CurveCells.write(json, row);
    }

    @Override
    public String describe() {
      return VerdictText.describe(verdict);
    }
  }
}
