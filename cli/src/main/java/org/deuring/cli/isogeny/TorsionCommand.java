package org.deuring.cli.isogeny;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import org.deuring.cli.batch.Answer;
import org.deuring.cli.batch.Resources;
import org.deuring.cli.cells.CurveCells;
import org.deuring.cli.cells.Echo;
import org.deuring.cli.cells.GivenCurve;
import org.deuring.cli.command.AnsweringCommand;
import org.deuring.cli.command.Synopsis;
import org.deuring.cli.input.Row;
import org.deuring.isogeny.CurvePoint;
import org.deuring.isogeny.Torsion;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code deuring torsion}. */
public final class TorsionCommand extends AnsweringCommand {
  public TorsionCommand() {
    super(
        new Synopsis(
            "torsion",
            "Find the points of finite order of a curve over its field.",
            "torsion --field 'a^2+1' '[-1,0]'",
            CurveCells.columnsWith(),
            List.of("order", "structure", "generators"),
            GivenCurve.READING_KEYS));
  }

  @Override
  protected void addOptions(CommandSpec spec) {
    CurveCells.addOptions(spec);
  }

  @Override
  protected Function<Row, Answer> solver(ParseResult options, Resources resources) {
    CurveCells curves = new CurveCells();
    return row -> {
      GivenCurve given = curves.read(row);
      return new Found(given, row.parse(given.source(), text -> Torsion.of(given.curve())));
    };
  }

  private record Found(GivenCurve given, Torsion torsion) implements Answer {
    @Override
    public void writeFields(JsonGenerator json) throws IOException {
      json.writeNumberField("order", torsion.order());
      json.writeArrayFieldStart("structure");
      for (int factor : torsion.structure()) {
        json.writeNumber(factor);
      }
      json.writeEndArray();
      json.writeArrayFieldStart("generators");
      for (CurvePoint point : torsion.generators()) {
        json.writeStartObject();
        json.writeStringField("x", point.x().toString());
        json.writeStringField("y", point.y().toString());
        json.writeEndObject();
      }
      json.writeEndArray();
      given.writeReading(json);
    }

    @Override
    public String describe() {
      StringJoiner group = new StringJoiner(" x ").setEmptyValue("trivial");
      StringBuilder points = new StringBuilder();
      for (int i = 0; i < torsion.structure().size(); i++) {
        int order = torsion.structure().get(i);
        group.add("Z/" + order);
        points.append("\n" + torsion.generators().get(i) + " has order " + order);
      }
      return "The torsion subgroup is "
          + group
          + " (proven)."
          + points
          + Echo.line(given.understood());
    }
  }
}
