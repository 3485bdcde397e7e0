package org.deuring.cli.isogeny;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.deuring.cli.batch.Answer;
import org.deuring.cli.batch.Resources;
import org.deuring.cli.cells.CurveCells;
import org.deuring.cli.cells.Echo;
import org.deuring.cli.cells.GivenCurve;
import org.deuring.cli.command.AnsweringCommand;
import org.deuring.cli.command.Synopsis;
import org.deuring.cli.input.Row;
import org.deuring.formats.internal.IsogenyWriter;
import org.deuring.isogeny.QCurve;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code deuring qcurve}. */
public final class QCurveCommand extends AnsweringCommand {
  public QCurveCommand() {
    super(
        new Synopsis(
            "qcurve",
            "Decide, with a proof, whether a curve is isogenous to all its conjugates.",
            "qcurve --field 'a^2-2' '[0,4,0,2+6*a,0]'",
            CurveCells.columnsWith(),
            List.of("qCurve", "proven"),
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
      return new Found(given, row.parse(given.source(), text -> QCurve.decide(given.curve())));
    };
  }

  private record Found(GivenCurve given, QCurve answer) implements Answer {
    @Override
    public void writeFields(JsonGenerator json) throws IOException {
      IsogenyWriter.write(json, answer);
      given.writeCellsAndReading(json);
    }

    @Override
    public String describe() {
      return reason() + Echo.line(given.understood());
    }

    private String reason() {
      if (answer instanceof QCurve.ComplexMultiplication cm) {
        return "A Q-curve (proven): it has CM by the discriminant " + cm.discriminant() + ".";
      }
      if (answer instanceof QCurve.Conjugates conjugates) {
        return conjugates.curves().size() == 1
            ? "A Q-curve (proven): its j is rational."
            : "A Q-curve (proven): its isogeny class holds every conjugate of j = "
                + Echo.abridge(conjugates.curves().get(conjugates.centre()).jInvariant().toString())
                + ".";
      }
      if (answer instanceof QCurve.DifferentFields pair) {
        return "Not a Q-curve (proven): two primes above "
            + pair.first().p()
            + " have the traces "
            + pair.first().trace()
            + " and "
            + pair.second().trace()
            + ", whose Frobenius fields differ.";
      }
      return "Undecided: no reductions tell the conjugates apart, and no isogenies join them.";
    }
  }
}
