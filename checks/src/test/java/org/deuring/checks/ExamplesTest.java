package org.deuring.checks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.deuring.checks.Project.Export;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compiles and runs the examples as they stand in the documentation. An example is a block of
 * statements, in which each {@code System.out.println(...);} has its output as a comment.
 */
class ExamplesTest {
  private static final Pattern IN_JAVADOC = Pattern.compile("(?s)<pre>\\{@code\\R(.*?)}</pre>");
  private static final Pattern IN_MARKDOWN = Pattern.compile("(?s)```java\\R(.*?)```");
  private static final Pattern OUTPUT = Pattern.compile("System\\.out\\.println\\(.*\\); // (.*)");
  private static final List<String> JDK_PACKAGES =
      List.of("java.io", "java.math", "java.nio.file", "java.util", "java.util.concurrent");

  @TempDir Path scratch;

  static List<Export> exports() {
    return Project.CURRENT.exports();
  }

  @ParameterizedTest
  @MethodSource("exports")
  void eachPackagesPageHasExamplesThatHold(Export export) throws Exception {
    Path page = export.part().sources().resolve(export.name().replace('.', '/'));
    String text = Project.read(page.resolve("package-info.java"));
    checkAll(export.name(), IN_JAVADOC, text.replaceAll("(?m)^ \\* ?", ""));
  }

  @Test
  void theLibrarysPageHasExamplesThatHold() throws Exception {
    String page = "docs/library.md";
    checkAll(page, IN_MARKDOWN, Project.read(Project.CURRENT.root().resolve(page)));
  }

  @Test
  void aWrongOrBrokenOrMissingExampleFails() {
    assertThrows(AssertionError.class, () -> check("System.out.println(1 + 1); // 3"));
    assertThrows(AssertionError.class, () -> check("System.out.println(Cm.none()); // 3"));
    assertThrows(AssertionError.class, () -> checkAll("a page", IN_MARKDOWN, "Only words."));
  }

  private void checkAll(String page, Pattern block, String text) throws Exception {
    List<String> examples = groups(block, text);
    assertFalse(
        groups(OUTPUT, String.join("\n", examples)).isEmpty(),
        page + " has no example that prints");
    for (String example : examples) {
      check(example);
    }
  }

  private void check(String example) throws Exception {
    StringBuilder source = new StringBuilder();
    Stream.concat(JDK_PACKAGES.stream(), exports().stream().map(Export::name))
        .forEach(name -> source.append("import ").append(name).append(".*; "));
    source.append("public class Example { public static void run() throws Exception {\n");
    source.append(example).append("\n}}");
    Path folder = Files.createTempDirectory(scratch, "example");
    Path file = Files.writeString(folder.resolve("Example.java"), source);
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, errors, "-proc:none", "-encoding", "UTF-8", file.toString());
    assertEquals(0, status, errors.toString(UTF_8));

    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream out = System.out;
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      System.setOut(new PrintStream(printed, true, UTF_8));
      loader.loadClass("Example").getMethod("run").invoke(null);
    } finally {
      System.setOut(out);
    }
    assertEquals(groups(OUTPUT, example), printed.toString(UTF_8).lines().toList(), example);
  }

  private static List<String> groups(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(match -> match.group(1)).toList();
  }
}
