package org.deuring.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.deuring.checks.Project.Part;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Reads the source folders, and so covers modules that this build leaves out. */
class LayoutTest {
  private static final int MAX_FILES = 20;
  private static final int MAX_LINES = 450;

  private record Folder(Part part, Path path, List<Path> files) {
    String name() {
      return part.sources().relativize(path).toString().replace('\\', '/').replace('/', '.');
    }
  }

  private static final List<Folder> PACKAGES = new ArrayList<>();

  @BeforeAll
  static void findPackages() throws IOException {
    for (Part part : Project.CURRENT.parts()) {
      try (Stream<Path> paths = Files.walk(part.sources())) {
        paths
            .filter(path -> Files.isDirectory(path) && !path.equals(part.sources()))
            .map(path -> new Folder(part, path, Project.files(path, ".java")))
            .filter(folder -> !folder.files.isEmpty())
            .forEach(PACKAGES::add);
      }
    }
    assertTrue(PACKAGES.size() > Project.CURRENT.parts().size());
  }

  private static void assertNone(Predicate<Folder> faulty) {
    assertEquals(List.of(), PACKAGES.stream().filter(faulty).map(Folder::name).toList());
  }

  @Test
  void everyPackageNamesItsJob() {
    assertNone(
        folder -> {
          Path info = folder.path.resolve("package-info.java");
          return !Files.exists(info) || !Project.read(info).startsWith("/**");
        });
  }

  @Test
  void noPackageHasTooManyFiles() {
    assertNone(folder -> folder.files.size() > MAX_FILES);
  }

  @Test
  void noFileIsTooLong() {
    assertEquals(
        List.of(),
        PACKAGES.stream()
            .flatMap(folder -> folder.files.stream())
            .filter(file -> Project.read(file).lines().count() >= MAX_LINES)
            .toList());
  }

  /** So no benchmark lies in the package that it measures. */
  @Test
  void everyModuleStaysInItsOwnPackages() {
    assertNone(
        folder ->
            !(folder.name() + ".")
                .startsWith("org.deuring." + folder.part.folder().getFileName() + "."));
  }
}
