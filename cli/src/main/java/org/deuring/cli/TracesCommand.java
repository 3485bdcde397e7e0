package org.deuring.cli;

import java.util.List;
import org.deuring.cli.input.Row;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/**
 * {@code deuring traces}. A row has endless output, so rows take turns and each uses all threads.
 */
final class TracesCommand extends RowCommand {
  @Override
  String name() {
    return "traces";
  }

  @Override
  List<String> tableKeys() {
    return List.of("p", "f", "ideal", "good", "trace");
  }

  @Override
  void describe(CommandSpec spec) {
    spec.usageMessage()
        .description("List the trace of Frobenius at each prime ideal, up to a norm.")
        .footer("%nExample: deuring traces --field 'a^2+1' '[a,1]' --bound 30");
    SweepCells.addOptions(spec);
  }

  @Override
  List<String> columns() {
    return SweepCells.COLUMNS;
  }

  @Override
  Job job(ParseResult options, Resources resources, Streams streams) {
    CurveCells curves = new CurveCells();
    boolean json = wantsJson(options);
    return rows -> {
      Status status = Status.ANSWERED;
      for (Row row = rows.next(); row != null; row = rows.next()) {
        try {
          row.requireReadable();
          stream(row, SweepCells.read(row, curves), json, resources, streams);
        } catch (Streams.OutputFailure e) {
          throw e;
        } catch (RuntimeException | OutOfMemoryError e) {
          ChunkPrinter printer =
              new ChunkPrinter(
                  failed -> {
                    throw e;
                  },
                  json,
                  inputFile(options) != null);
          status = status.worse(printer.print(List.of(row)).sendTo(streams));
        }
      }
      return status;
    };
  }

  private static void stream(
      Row row, SweepCells cells, boolean json, Resources resources, Streams streams) {
    try (Resources.Share share = resources.share()) {
      TraceLines lines =
          new TraceLines(
              cells.curve().field(),
              row.get(Row.LABEL),
              json,
              streams,
              p -> {
                if (!streams.isOutputATerminal()) {
                  share.progress(cells.shareUpTo(p));
                }
              });
      try {
        cells
            .sweep()
            .withExecutor(share.executor(), share.threads())
            .forEach(cells.from(), cells.bound(), lines);
      } finally {
        lines.flush();
      }
    }
  }
}
