package org.deuring.cli;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.function.Function;
import org.deuring.montgomery.InvalidInputException;

/**
 * The file of {@code --output}. Results gather in a file beside it, which takes its place only when
 * the run is complete. After a crash or a full disk, both are left as they are.
 */
final class OutputFile {
  private OutputFile() {}

  static Status write(String name, Streams streams, Function<OutputStream, Status> run) {
    Path given = WholeFiles.path(name);
    boolean device = Files.exists(given) && !Files.isRegularFile(given);
    Path file = device ? given : WholeFiles.writable(name);
    Path partial = device ? file : WholeFiles.partial(file);
    try (FileOutputStream out = new FileOutputStream(partial.toFile())) {
      Status status = run.apply(out);
      // A run that has only complained must not empty a good file.
      if (!device && (status == Status.ANSWERED || Files.size(partial) > 0)) {
        out.getFD().sync();
        Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
      }
      return status;
    } catch (IOException e) {
      throw new InvalidInputException("cannot write " + name + ": " + e.getMessage());
    } finally {
      if (!device && partial.toFile().length() > 0) {
        streams.complain("the results so far are in " + partial);
      } else if (!device) {
        var unused = partial.toFile().delete();
      }
    }
  }
}
