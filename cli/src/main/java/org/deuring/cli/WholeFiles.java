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

  static Path path(String name) {
    try {
      return Path.of(name).toAbsolutePath();
    } catch (InvalidPathException e) {
      throw new InvalidInputException("cannot write " + name + ": " + e.getReason());
    }
  }

  /** Checks, before any work is done, that a file can probably be written. Links are followed. */
  static Path writable(String name) {
    Path file = path(name);
    try {
      file = Files.exists(file) ? file.toRealPath() : file;
    } catch (IOException e) {
      throw new InvalidInputException("cannot write " + name + ": " + e.getMessage());
    }
    Path folder = file.getParent();
    boolean replaceable = Files.isRegularFile(file) || !Files.exists(file);
    if (!replaceable || folder == null || !Files.isDirectory(folder) || !Files.isWritable(folder)) {
      throw new InvalidInputException(
          "cannot write " + name + ": it must be a plain file in a writable folder");
    }
    return file;
  }

  static Path partial(Path file) {
    return file.resolveSibling(file.getFileName() + "." + ProcessHandle.current().pid() + ".part");
  }

  /** Returns what went wrong, or null. */
  static @Nullable String tryWrite(Path file, byte[] content) {
    Path partial = partial(file);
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
