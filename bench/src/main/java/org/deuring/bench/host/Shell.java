package org.deuring.bench.host;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Runs other programs from the checkout's root. */
public final class Shell {
  public static final Path ROOT = Path.of(System.getProperty("deuring.root", ".")).toAbsolutePath();
  public static final String OWN_CLASS_PATH = System.getProperty("java.class.path");
  public static final String VECTOR_API = "--add-modules=jdk.incubator.vector";
  private static final int QUOTED_CHARS = 2000;

  private Shell() {}

  /** Returns the words of JAVA_OPTS, which every measured JVM gets. */
  public static List<String> jvmOptions() {
    String text = Objects.requireNonNullElse(System.getenv("JAVA_OPTS"), "").strip();
    return text.isEmpty() ? List.of() : List.of(text.split("\\s+"));
  }

  public static String java() {
    return Path.of(System.getProperty("java.home"), "bin", "java").toString();
  }

  /** Returns the command for a class of this module, in a JVM like those that are measured. */
  public static List<String> ownClass(Class<?> main, String... arguments) {
    List<String> command = new ArrayList<>(List.of(java(), VECTOR_API));
    command.addAll(jvmOptions());
    command.addAll(List.of("-cp", OWN_CLASS_PATH, main.getName()));
    command.addAll(List.of(arguments));
    return command;
  }

  public static String run(String... command) {
    return run(List.of(command), "");
  }

  /** Returns the standard output. A failure is a {@link Refusal} that quotes the program. */
  public static String run(List<String> command, String input) {
    try (Scratch scratch = Scratch.create()) {
      Path out = scratch.file("out");
      Path err = scratch.file("err");
      int status =
          new ProcessBuilder(command)
              .directory(ROOT.toFile())
              .redirectInput(Files.writeString(scratch.file("in"), input).toFile())
              .redirectOutput(out.toFile())
              .redirectError(err.toFile())
              .start()
              .waitFor();
      if (status != 0) {
        String said = read(out) + "\n" + read(err);
        throw new Refusal(
            command.get(0)
                + " failed:\n"
                + said.substring(Math.max(0, said.length() - QUOTED_CHARS)).strip());
      }
      return read(out);
    } catch (IOException e) {
      throw new Refusal("cannot run " + command.get(0) + ": " + e.getMessage());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Refusal("interrupted");
    }
  }

  private static String read(Path file) throws IOException {
    return new String(Files.readAllBytes(file), StandardCharsets.UTF_8).strip();
  }

  /** Returns a resource that lies beside a class. */
  public static String resource(Class<?> owner, String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
