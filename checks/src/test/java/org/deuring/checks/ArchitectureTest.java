package org.deuring.checks;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.deuring.checks.Project.Export;
import org.deuring.checks.Project.Part;
import org.junit.jupiter.api.Test;

/** The directions of docs/architecture.md. The module descriptors hold those between modules. */
class ArchitectureTest {
  /**
   * Each module's packages under one prefix, lowest first; "." is the prefix itself. A package may
   * use those before it, and its module's exported package, whose types the algorithms work on.
   */
  private static final List<List<String>> LAYERS =
      List.of(
          layers("runtime.internal", "."),
          layers("montgomery.internal", ". limbs lanes factoring.sieve factoring"),
          layers("poly.internal", "kernel . binary product reduce residue field factor lanes"),
          layers("vector", "."),
          layers(
              "schoof.internal", "group modular isogeny search sea check padic lanes count ring"),
          layers("notation.internal", "syntax value model script"),
          layers(
              "numberfield.internal",
              ". zx classpoly classpoly.crt classpoly.hilbert local factor field order ideal parse"),
          layers("cmtest.internal", "reduction local verify sweep method galois"),
          layers("cmmethod.internal", "verify factor prime construct group"),
          layers("isogeny.internal", "verify lift model bound search"),
          layers("formats.internal", "."),
          layers(
              "cli",
              "output input input.parameters input.layout cells batch command curves census isogeny serve ."));

  static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importPaths(Project.CURRENT.modules().stream().map(Part::classes).toList());

  private static final List<String> EXPORTED =
      Project.CURRENT.exports().stream().map(Export::name).toList();

  private static List<String> layers(String prefix, String names) {
    return Arrays.stream(names.split(" "))
        .map(name -> "org.deuring." + prefix + (name.equals(".") ? "" : "." + name))
        .toList();
  }

  @Test
  void everyPackageHasItsPlace() {
    Set<String> unplaced = new TreeSet<>();
    CLASSES.forEach(type -> unplaced.add(type.getPackageName()));
    EXPORTED.forEach(unplaced::remove);
    LAYERS.forEach(layers -> layers.forEach(unplaced::remove));
    unplaced.remove(""); // The module descriptors.
    assertEquals(Set.of(), unplaced, "Add these to LAYERS");
  }

  @Test
  void noPackageUsesALaterOne() {
    Set<String> upward = new TreeSet<>();
    for (JavaClass type : CLASSES) {
      for (List<String> layers : LAYERS) {
        int level = layers.indexOf(type.getPackageName());
        if (level >= 0) {
          type.getDirectDependenciesFromSelf().stream()
              .filter(use -> layers.indexOf(use.getTargetClass().getPackageName()) > level)
              .forEach(use -> upward.add(use.getDescription()));
        }
      }
    }
    assertEquals("", String.join("\n", upward));
  }

  @Test
  void everyQualifiedExportIsUsed() throws IOException {
    Set<String> unused = new TreeSet<>();
    for (Part part : Project.CURRENT.modules()) {
      for (var export : part.descriptor().exports()) {
        export.targets().forEach(target -> unused.add(export.source() + " to " + target));
      }
    }
    assertTrue(unused.contains("org.deuring.runtime.internal to org.deuring.poly"));
    // The sources are searched, since a class keeps no trace of a constant that it took.
    Pattern type = Pattern.compile("(org\\.deuring[a-z.]+)\\.[A-Z]");
    for (Part part : Project.CURRENT.modules()) {
      String module = part.descriptor().name();
      try (Stream<Path> files = Files.walk(part.sources().resolve("org"))) {
        files
            .filter(Files::isRegularFile)
            .flatMap(file -> type.matcher(Project.read(file)).results())
            .forEach(use -> unused.remove(use.group(1) + " to " + module));
      }
    }
    assertEquals(Set.of(), unused);
  }

  @Test
  void theVerifierRunsNoCodeOfTheSearch() {
    noClasses()
        .that()
        .haveNameMatching("org\\.deuring\\.cmtest\\.(Verifier|internal\\.verify\\.).*")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "org\\.deuring\\.cmtest\\.(Cm|CmMethod|GaloisImage|RandomizedMethod|Sweep"
                + "|internal\\.(?!verify\\.|reduction\\.CurveModel$).*)"
                + "|org\\.deuring\\.schoof\\.internal\\..*")
        .check(CLASSES);
  }

  @Test
  void theVerifierOfIsogeniesRunsNoCodeOfTheSearch() {
    noClasses()
        .that()
        .haveNameMatching("org\\.deuring\\.isogeny\\.(IsogenyVerifier|internal\\.verify\\.).*")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "org\\.deuring\\.(isogeny\\.internal\\.(?!verify\\.).*|cmtest\\.Cm"
                + "|schoof\\.internal\\.lanes\\..*)")
        .check(CLASSES);
  }

  @Test
  void theVerifierOfPrimesAndOrdersRunsNoCodeOfTheSearch() {
    noClasses()
        .that()
        .haveNameMatching("org\\.deuring\\.cmmethod\\.(CertificateVerifier|internal\\.verify\\.).*")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "org\\.deuring\\.(cmmethod\\.(PrimeProver|CurveInspector|internal\\.(?!verify\\.).*)|numberfield\\..*|schoof\\.PointCounter)")
        .check(CLASSES);
  }

  /** That keeps out Eclipse Collections, Jackson and the internal packages. */
  @Test
  void exportedSignaturesNameOnlyTheJdkAndTheApi() {
    List<String> leaks = new ArrayList<>();
    int members = 0;
    for (JavaClass type : CLASSES) {
      if (!EXPORTED.contains(type.getPackageName()) || !isVisible(type)) {
        continue;
      }
      Stream.concat(type.getSuperclass().stream(), type.getInterfaces().stream())
          .flatMap(parent -> parent.getAllInvolvedRawTypes().stream())
          .filter(ArchitectureTest::isForeign)
          .forEach(used -> leaks.add(type.getName() + " extends " + used.getName()));
      for (JavaMember member : type.getMembers()) {
        if (hasVisibleModifier(member)) {
          members++;
          member.getAllInvolvedRawTypes().stream()
              .filter(ArchitectureTest::isForeign)
              .forEach(used -> leaks.add(member.getFullName() + " names " + used.getName()));
        }
      }
    }
    assertTrue(members > 0);
    assertEquals(List.of(), leaks);
  }

  private static boolean isVisible(JavaClass type) {
    return hasVisibleModifier(type)
        && type.getEnclosingClass().map(ArchitectureTest::isVisible).orElse(true);
  }

  private static boolean hasVisibleModifier(HasModifiers element) {
    return element.getModifiers().contains(JavaModifier.PUBLIC)
        || element.getModifiers().contains(JavaModifier.PROTECTED);
  }

  private static boolean isForeign(JavaClass type) {
    JavaClass base = type.getBaseComponentType();
    return !base.isPrimitive()
        && !base.getPackageName().startsWith("java.")
        && !EXPORTED.contains(base.getPackageName());
  }

  @Test
  void amongTheLibrariesOnlyFormatsUsesJackson() {
    noClasses()
        .that()
        .resideOutsideOfPackages("org.deuring.formats..", "org.deuring.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.fasterxml..")
        .check(CLASSES);
  }
}
