package org.deuring.cli.census;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.deuring.cli.output.WholeFile;
import org.deuring.cmtest.Census;
import org.deuring.formats.CheckpointFormat;
import org.deuring.montgomery.InvalidInputException;

/** A census so far, in a local file. */
final class Checkpoint {
  private final Path file;
  private final SweepCells cells;
  private final CheckpointFormat format;

  Checkpoint(Path file, SweepCells cells) {
    this.file = file;
    this.cells = cells;
    format = new CheckpointFormat(cells.given().curve(), cells.minimal());
  }

  /** Returns the empty census if there is no file yet. A file that does not fit is left alone. */
  Census load() {
    if (!Files.exists(file)) {
      return Census.empty(cells.from());
    }
    Census census;
    try (InputStream in = Files.newInputStream(file)) {
      census = format.read(in, file.toString());
    } catch (IOException e) {
      throw refusal("cannot be read: " + e.getMessage());
    }
    if (census.from() != cells.from() || census.bound() > cells.bound()) {
      throw refusal(
          "covers the norms from "
              + census.from()
              + " to "
              + census.bound()
              + ", which is not how this range begins");
    }
    return census;
  }

  private InvalidInputException refusal(String reason) {
    return new InvalidInputException("the checkpoint " + file + " " + reason);
  }

  void save(Census census) {
    String fault = WholeFile.tryWrite(file, format.write(census));
    if (fault != null) {
      throw new InvalidInputException(fault);
    }
  }
}
