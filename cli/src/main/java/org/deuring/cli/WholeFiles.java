package org.deuring.cli;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.deuring.montgomery.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Replaces files in one step, so that a crash leaves the old file or the new one. */
final class WholeFiles {
  private WholeFiles() {}

  /** Checks, before any work is done, that a file can probably be written. */
  static Path writable(String name) {
    try {
      Path file = Path.of(name).toAbsolutePath();
      file = Files.exists(file) ? file.toRealPath() : file;
      Path folder = file.getParent();
      boolean replaceable = Files.isRegularFile(file) || !Files.exists(file);
      if (replaceable && folder != null && Files.isDirectory(folder) && Files.isWritable(folder)) {
        return file;
      }
    } catch (IOException | InvalidPathException e) {
      throw new InvalidInputException("cannot write " + name + ": " + e.getMessage());
    }
    throw new InvalidInputException(
        "cannot write " + name + ": it must be a plain file in a writable folder");
  }

  /** Returns what went wrong, or null. */
  static @Nullable String tryWrite(Path file, byte[] content) {
    Path partial =
        file.resolveSibling(file.getFileName() + "." + ProcessHandle.current().pid() + ".part");
    try {
      try (FileOutputStream out = new FileOutputStream(partial.toFile())) {
        out.write(content);
        out.getFD().sync();
        Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(partial);
      }
      return null;
    } catch (IOException e) {
      return "cannot write " + file + ": " + e.getMessage();
    }
  }
}
