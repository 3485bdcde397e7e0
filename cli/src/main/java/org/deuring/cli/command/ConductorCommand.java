package org.deuring.cli.command;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.deuring.cli.batch.Answer;
import org.deuring.cli.batch.Resources;
import org.deuring.cli.cells.CurveCells;
import org.deuring.cli.cells.Echo;
import org.deuring.cli.cells.GivenCurve;
import org.deuring.cli.cells.Options;
import org.deuring.cli.input.Row;
import org.deuring.cli.output.IntegerText;
import org.deuring.cmtest.Conductor;
import org.deuring.cmtest.LocalData;
import org.deuring.montgomery.IntegerFactors;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code deuring conductor}. */
public final class ConductorCommand extends AnsweringCommand {
  public ConductorCommand() {
    super(
        new Synopsis(
            "conductor",
            "Find the conductor of a curve, and how it reduces at each bad prime.",
            "conductor --field 'a^2+1' '[a,1]'",
            CurveCells.columnsWith(),
            List.of("conductorNorm", "primes"),
            GivenCurve.READING_KEYS));
  }

  @Override
  protected void addOptions(CommandSpec spec) {
    CurveCells.addOptions(spec);
    spec.addOption(Options.effort(80));
  }

  @Override
  protected Function<Row, Answer> solver(ParseResult options, Resources resources) {
    int effort = effort(options);
    CurveCells curves = new CurveCells();
    return row -> {
      GivenCurve given = curves.read(row);
      try (Resources.Share share = resources.share()) {
        IntegerFactors factoring = VectorApi.factoring(effort, share);
        return new Found(
            given, row.parse(given.source(), text -> Conductor.of(given.curve(), factoring)));
      }
    };
  }

  static String reduction(LocalData local) {
    return switch (local.reduction()) {
      case GOOD -> "good";
      case SPLIT -> "split";
      case NON_SPLIT -> "non-split";
      case ADDITIVE -> "additive";
    };
  }

  private record Found(GivenCurve given, Conductor conductor) implements Answer {
    @Override
    public void writeFields(JsonGenerator json) throws IOException {
      json.writeStringField("conductorNorm", IntegerText.of(conductor.norm()));
      IdealList list = new IdealList(conductor.primes().size());
      for (LocalData local : conductor.primes()) {
        list.add(local);
      }
      list.writeTo(json, "primes");
      given.writeReading(json);
    }

    @Override
    public String describe() {
      StringBuilder text = new StringBuilder("The conductor has norm " + conductor.norm());
      text.append(conductor.primes().isEmpty() ? ": the reduction is good everywhere." : ".");
      for (LocalData local : conductor.primes()) {
        text.append("\n" + local.prime() + "^" + local.exponent())
            .append(DecomposeCommand.degrees(local.prime()))
            .append(": " + reduction(local) + ", " + local.kodaira())
            .append(", Tamagawa number " + local.tamagawa())
            .append(", minimal discriminant valuation " + local.discriminantValuation());
      }
      return text + Echo.line(given.understood());
    }
  }
}
