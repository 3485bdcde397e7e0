package org.deuring.checks;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A checkout, as its root POM and its compiled module descriptors describe it. */
record Project(Path root) {
  /** Tests run in their module's folder. */
  static final Project CURRENT = new Project(Path.of("..").toAbsolutePath().normalize());

  private static final Pattern MODULE = Pattern.compile("<module>(.+?)</module>");

  /** A Maven module with main sources. */
  record Part(Path folder) {
    Path sources() {
      return folder.resolve("src/main/java");
    }

    Path classes() {
      return folder.resolve("target/classes");
    }

    boolean isNamed() {
      return Files.exists(sources().resolve("module-info.java"));
    }

    ModuleDescriptor descriptor() {
      try (InputStream in = Files.newInputStream(classes().resolve("module-info.class"))) {
        return ModuleDescriptor.read(in);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  /** A package that is exported to everyone. */
  record Export(Part part, String name) {
    List<Path> sourceFiles() {
      return files(part.sources().resolve(name.replace('.', '/')), ".java");
    }

    List<Path> classFiles() {
      return files(part.classes().resolve(name.replace('.', '/')), ".class");
    }

    @Override
    public String toString() {
      return part.descriptor().name() + "/" + name;
    }
  }

  List<Part> parts() {
    return MODULE
        .matcher(read(root.resolve("pom.xml")))
        .results()
        .map(match -> new Part(root.resolve(match.group(1))))
        .filter(part -> Files.isDirectory(part.sources()))
        .toList();
  }

  /** Returns the parts with a module descriptor, which must have been compiled. */
  List<Part> modules() {
    return parts().stream().filter(Part::isNamed).toList();
  }

  List<Export> exports() {
    return modules().stream()
        .flatMap(
            part ->
                part.descriptor().exports().stream()
                    .filter(export -> !export.isQualified())
                    .map(export -> new Export(part, export.source())))
        .toList();
  }

  /** Lists the files directly in a folder. */
  static List<Path> files(Path folder, String ending) {
    try (Stream<Path> all = Files.list(folder)) {
      return all.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
