package org.deuring.cli.cells;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.deuring.cli.output.Status;
import org.deuring.cli.output.WholeFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Where a row's drawing goes: to a file, into its JSON, or to both. */
public record Plot(@Nullable Path file, boolean inline) {
  public static final String OPTION = "--plot";

  /** The drawing for the JSON, and why its file could not be written, which loses no answer. */
  public record Drawn(@Nullable String svg, @Nullable String complaint) {
    public void writeTo(JsonGenerator json) throws IOException {
      if (svg != null) {
        json.writeStringField("svg", svg);
      }
    }

    public Status status() {
      return complaint == null ? Status.ANSWERED : Status.INVALID;
    }
  }

  public static void addOptions(CommandSpec spec, String description) {
    spec.addOption(Options.value(OPTION, "FILE.svg", description));
    spec.addOption(
        Options.flag("--svg", "Put that drawing in the JSON, under the key svg.").build());
  }

  public static Plot of(ParseResult options) {
    String name = options.<@Nullable String>matchedOptionValue(OPTION, null);
    return new Plot(
        name == null ? null : WholeFile.writable(name), options.hasMatchedOption("--svg"));
  }

  public Drawn draw(Supplier<String> drawing) {
    String svg = file != null || inline ? drawing.get() : "";
    return new Drawn(
        inline ? svg : null,
        file == null ? null : WholeFile.tryWrite(file, svg.getBytes(StandardCharsets.UTF_8)));
  }
}
