package org.deuring.cli.isogeny;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import org.deuring.cli.batch.Answer;
import org.deuring.cli.batch.Resources;
import org.deuring.cli.cells.CurveCells;
import org.deuring.cli.cells.Echo;
import org.deuring.cli.cells.GivenCurve;
import org.deuring.cli.cells.Plot;
import org.deuring.cli.command.AnsweringCommand;
import org.deuring.cli.command.Synopsis;
import org.deuring.cli.input.Row;
import org.deuring.cli.output.Status;
import org.deuring.formats.internal.IsogenyWriter;
import org.deuring.isogeny.IsogenyClass;
import org.deuring.isogeny.PrimeBound;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code deuring isogenies}. */
public final class IsogeniesCommand extends AnsweringCommand {
  public IsogeniesCommand() {
    super(
        new Synopsis(
            "isogenies",
            "Find all curves that are isogenous to one over its field, with a proof.",
            "isogenies '[1,0,1,4,-6]' --plot class.svg",
            CurveCells.columnsWith(),
            List.of("curves", "matrix", "primes", "proven"),
            GivenCurve.READING_KEYS));
  }

  @Override
  protected void addOptions(CommandSpec spec) {
    CurveCells.addOptions(spec);
    Plot.addOptions(spec, "Draw the graph of the isogenies.");
  }

  @Override
  protected Function<Row, Answer> solver(ParseResult options, Resources resources) {
    requireOwnFiles(options, List.of(Plot.OPTION));
    Plot plot = Plot.of(options);
    CurveCells curves = new CurveCells();
    return row -> {
      GivenCurve given = curves.read(row);
      IsogenyClass found = row.parse(given.source(), text -> IsogenyClass.of(given.curve()));
      return new Found(given, found, plot.draw(() -> GraphPlot.svg(found, given.title())));
    };
  }

  private record Found(GivenCurve given, IsogenyClass found, Plot.Drawn drawn) implements Answer {
    @Override
    public void writeFields(JsonGenerator json) throws IOException {
      IsogenyWriter.write(json, found);
      given.writeCellsAndReading(json);
      drawn.writeTo(json);
    }

    @Override
    public String describe() {
      int size = found.curves().size();
      StringBuilder text = new StringBuilder("The isogeny class has ");
      text.append(found.isProven() ? "" : "at least ").append(size);
      text.append(size == 1 ? " curve. " : " curves. ").append(reason());
      List<List<Long>> matrix = found.matrix();
      for (int i = 0; i < size; i++) {
        text.append("\n" + i + ": " + found.curves().get(i).coefficients())
            .append(size == 1 ? "" : "  degrees " + matrix.get(i));
      }
      return text + Echo.line(given.understood());
    }

    private String reason() {
      if (found.bound() instanceof PrimeBound.None none) {
        return "Not proven: no bound on the primes was reached. These were tried: "
            + none.tried()
            + ".";
      }
      SortedSet<Long> primes = new TreeSet<>();
      found.witnesses().forEach(witness -> primes.add(witness.ell()));
      found.primes().forEach(ell -> primes.add((long) ell));
      return "Proven: "
          + (found.bound() instanceof PrimeBound.ComplexMultiplication
              ? "the CM order"
              : "the bound")
          + " leaves the primes "
          + primes
          + (found.primes().isEmpty()
              ? ", and none gives an isogeny."
              : ", and " + found.primes() + " give isogenies.");
    }

    @Override
    public @Nullable String complaint() {
      return drawn.complaint();
    }

    @Override
    public Status status() {
      return drawn.status();
    }
  }
}
