package org.deuring.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.filter.JavadocLikePackageFilter;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibilityChangeType;
import japicmp.output.OutputFilter;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.deuring.checks.Project.Export;
import org.deuring.checks.Project.Part;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Programs written for the release still compile and link. {@code .ci/check-api} runs this. */
class ReleasedApiCheck {
  private static final Project RELEASED = new Project(Path.of(System.getProperty("released")));

  @Test
  void everyPackageIsStillExportedByItsModule() {
    List<String> lost = new ArrayList<>(RELEASED.exports().stream().map(Export::toString).toList());
    assertFalse(lost.isEmpty());
    lost.removeAll(Project.CURRENT.exports().stream().map(Export::toString).toList());
    assertEquals(List.of(), lost);
  }

  @Test
  void noChangeBreaksSourcesOrBinaries(@TempDir Path scratch) throws IOException {
    JarArchiveComparatorOptions comparison = new JarArchiveComparatorOptions();
    comparison.setAccessModifier(AccessModifier.PROTECTED);
    for (Export export : RELEASED.exports()) {
      comparison.getFilters().getIncludes().add(new JavadocLikePackageFilter(export.name(), true));
    }
    comparison.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
    comparison.setOldClassPath(classPath(RELEASED));
    comparison.setNewClassPath(classPath(Project.CURRENT));
    List<JApiClass> classes =
        new JarArchiveComparator(comparison)
            .compare(jars(RELEASED, scratch), jars(Project.CURRENT, scratch));
    assertTrue(
        classes.stream().anyMatch(c -> c.getFullyQualifiedName().equals("org.deuring.cmtest.Cm")));
    classes.forEach(ReleasedApiCheck::excuseClosing);
    // Until this filter has run, the loss of a package-private constructor counts as a break.
    Options options = Options.newDefault();
    options.setAccessModifier(AccessModifier.PROTECTED);
    options.setOutputOnlyModifications(true);
    new OutputFilter(options).filter(classes);
    classes.removeIf(c -> c.isBinaryCompatible() && c.isSourceCompatible());
    assertTrue(
        classes.isEmpty(),
        () ->
            "These changes break the released API. The breaks end in ! or *.\n"
                + new StdoutOutputGenerator(options, classes).generate());
  }

  /** A class without a visible constructor had no subclasses outside, so it may become final. */
  private static void excuseClosing(JApiClass type) {
    if (type.getOldClass().stream()
        .flatMap(old -> Arrays.stream(old.getDeclaredConstructors()))
        .noneMatch(c -> (c.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)) {
      type.getCompatibilityChanges()
          .removeIf(
              change -> change.getType() == JApiCompatibilityChangeType.CLASS_NOW_NOT_EXTENDABLE);
    }
  }

  /** A project's own classes come first, and then the libraries that they may extend. */
  private static List<String> classPath(Project project) {
    return Stream.concat(
            project.modules().stream().map(part -> part.classes().toString()),
            Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator)))
        .toList();
  }

  private static List<JApiCmpArchive> jars(Project project, Path scratch) throws IOException {
    List<JApiCmpArchive> jars = new ArrayList<>();
    for (Part part : project.exports().stream().map(Export::part).distinct().toList()) {
      Path jar = Files.createTempDirectory(scratch, "jar").resolve("classes.jar");
      String[] command = {"-c", "-0", "-f", jar.toString(), "-C", part.classes().toString(), "org"};
      assertEquals(
          0, ToolProvider.findFirst("jar").orElseThrow().run(System.out, System.err, command));
      jars.add(new JApiCmpArchive(jar.toFile(), "0"));
    }
    return jars;
  }

  /** A caller's switch over all the subtypes would stop being exhaustive. */
  @Test
  void noSealedTypeHasOtherSubtypes() throws Exception {
    List<URL> path = new ArrayList<>();
    for (Part part : RELEASED.modules()) {
      path.add(part.classes().toUri().toURL());
    }
    List<String> checked = new ArrayList<>();
    try (URLClassLoader released =
        new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      for (Export export : RELEASED.exports()) {
        for (Path file : export.classFiles()) {
          String name = export.name() + "." + file.getFileName().toString().replace(".class", "");
          Class<?> before = released.loadClass(name);
          if (canBeSwitchedOver(before)) {
            assertEquals(subtypes(before), subtypes(Class.forName(name)), name);
            checked.add(before.getSimpleName());
          }
        }
      }
    }
    assertTrue(checked.containsAll(List.of("Verdict", "Certificate")), checked.toString());
  }

  private static boolean canBeSwitchedOver(Class<?> type) {
    return type.isSealed()
        && Modifier.isPublic(type.getModifiers())
        && Arrays.stream(type.getPermittedSubclasses())
            .allMatch(subtype -> Modifier.isPublic(subtype.getModifiers()));
  }

  private static List<String> subtypes(Class<?> type) {
    return type.isSealed()
        ? Arrays.stream(type.getPermittedSubclasses()).map(Class::getName).sorted().toList()
        : List.of("any class");
  }
}
