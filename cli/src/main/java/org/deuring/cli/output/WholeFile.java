package org.deuring.cli.output;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import org.deuring.montgomery.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * Replaces a file in one step, so that a crash leaves the old one or the new one. What is written
 * gathers in a part file beside it, which has the old file's permissions from the start.
 */
public final class WholeFile {
  private static final int MAX_LINKS = 40;

  private final Path file;
  private final Path part;
  private final FileOutputStream out;

  /** Takes a path from {@link #writable}. */
  WholeFile(Path file) throws IOException {
    this.file = file;
    PosixFileAttributes old = attributes(file);
    part = createPart(file, old);
    out = new FileOutputStream(part.toFile());
    if (old != null) {
      adopt(old);
    }
  }

  static Path path(String name) {
    try {
      return Path.of(name).toAbsolutePath();
    } catch (InvalidPathException e) {
      throw cannotWrite(name, e.getReason());
    }
  }

  /**
   * Checks, before any work is done, that a file can probably be written. Links are followed, also
   * to a file that is not there yet.
   */
  public static Path writable(String name) {
    Path file = path(name);
    try {
      for (int links = 0; Files.isSymbolicLink(file); links++) {
        if (links == MAX_LINKS) {
          throw cannotWrite(name, "its links go round in a circle");
        }
        file = file.resolveSibling(Files.readSymbolicLink(file));
      }
      Path folder = file.getParent();
      boolean replaceable = Files.isRegularFile(file) || !Files.exists(file);
      if (!replaceable
          || folder == null
          || !Files.isDirectory(folder)
          || !Files.isWritable(folder)) {
        throw cannotWrite(name, "it must be a plain file in a writable folder");
      }
      if (Files.exists(file) && isReadOnly(file)) {
        throw cannotWrite(name, "it is read-only");
      }
      return folder.toRealPath().resolve(file.getFileName());
    } catch (IOException e) {
      throw cannotWrite(name, e.getMessage());
    }
  }

  /** The superuser may write anything, but a file without a write bit was still meant to stay. */
  private static boolean isReadOnly(Path file) throws IOException {
    PosixFileAttributes old = attributes(file);
    return !Files.isWritable(file)
        || (old != null && !PosixFilePermissions.toString(old.permissions()).contains("w"));
  }

  static InvalidInputException cannotWrite(Object name, @Nullable String reason) {
    return new InvalidInputException("cannot write " + name + ": " + reason);
  }

  private static @Nullable PosixFileAttributes attributes(Path file) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    return view == null || !Files.exists(file) ? null : view.readAttributes();
  }

  /** An earlier run's part file stays, also where process numbers repeat, as in containers. */
  private static Path createPart(Path file, @Nullable PosixFileAttributes old) throws IOException {
    for (long number = ProcessHandle.current().pid(); ; number++) {
      Path part = file.resolveSibling(file.getFileName() + "." + number + ".part");
      try {
        return old == null
            ? Files.createFile(part)
            : Files.createFile(
                part,
                PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
      } catch (FileAlreadyExistsException taken) {
        // The next number is tried.
      }
    }
  }

  private void adopt(PosixFileAttributes old) {
    PosixFileAttributeView view = Files.getFileAttributeView(part, PosixFileAttributeView.class);
    try {
      view.setPermissions(old.permissions());
      view.setGroup(old.group());
      view.setOwner(old.owner());
    } catch (IOException notAllowed) {
      // Only the superuser gives files away, and some file systems keep none of this.
    }
  }

  OutputStream out() {
    return out;
  }

  Path part() {
    return part;
  }

  /** Windows renames no file that is open. */
  void replace() throws IOException {
    try (out) {
      out.getFD().sync();
    }
    Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
  }

  /** Closes the part file, and deletes it unless it is to be kept and holds something. */
  boolean abandon(boolean keep) {
    try {
      out.close();
    } catch (IOException alreadyFailing) {
      // The failure that led here is the one to report.
    }
    boolean kept = keep && part.toFile().length() > 0;
    var unused = !kept && part.toFile().delete();
    return kept;
  }

  /** Returns what went wrong, or null. */
  public static @Nullable String tryWrite(Path file, byte[] content) {
    try {
      WholeFile whole = new WholeFile(file);
      try {
        whole.out.write(content);
        whole.replace();
      } finally {
        var unused = whole.abandon(false);
      }
      return null;
    } catch (IOException e) {
      return cannotWrite(file, e.getMessage()).getMessage();
    }
  }
}
