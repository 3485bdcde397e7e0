package org.deuring.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.invoke.MethodType;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import org.deuring.checks.Project.Export;
import org.deuring.checks.Project.Part;
import org.jacoco.core.analysis.Analyzer;
import org.jacoco.core.analysis.CoverageBuilder;
import org.jacoco.core.analysis.IClassCoverage;
import org.jacoco.core.analysis.IMethodCoverage;
import org.jacoco.core.tools.ExecFileLoader;
import org.junit.jupiter.api.Test;

/** Reads what JaCoCo recorded in the other modules' tests. {@code -Pcoverage} runs this. */
class CoverageCheck {
  /** JaCoCo leaves out abstract methods, and those that the compiler writes. */
  @Test
  void aTestRunsEveryExportedMethod() throws IOException, ReflectiveOperationException {
    Set<String> missed = new TreeSet<>();
    int exported = 0;
    for (IClassCoverage coverage : analyse().getClasses()) {
      Class<?> type = Class.forName(coverage.getName().replace('/', '.'));
      for (IMethodCoverage method : coverage.getMethods()) {
        if (isPublic(type) && !method.getName().equals("<clinit>")) {
          Executable member = member(type, method);
          if (Modifier.isPublic(member.getModifiers())) {
            exported++;
            if (method.getMethodCounter().getCoveredCount() == 0) {
              missed.add(member.toString());
            }
          }
        }
      }
    }
    assertTrue(exported > missed.size(), "nothing was recorded");
    assertEquals("", String.join("\n", missed), "No test runs these exported methods");
  }

  private static CoverageBuilder analyse() throws IOException {
    ExecFileLoader runs = new ExecFileLoader();
    for (Part part : Project.CURRENT.modules()) {
      runs.load(part.folder().resolve("target/jacoco.exec").toFile());
    }
    CoverageBuilder coverage = new CoverageBuilder();
    Analyzer analyzer = new Analyzer(runs.getExecutionDataStore(), coverage);
    for (Export export : Project.CURRENT.exports()) {
      for (Path file : export.classFiles()) {
        analyzer.analyzeClass(Files.readAllBytes(file), file.toString());
      }
    }
    return coverage;
  }

  private static boolean isPublic(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && (type.getEnclosingClass() == null || isPublic(type.getEnclosingClass()));
  }

  private static Executable member(Class<?> type, IMethodCoverage method)
      throws NoSuchMethodException {
    Class<?>[] parameters =
        MethodType.fromMethodDescriptorString(method.getDesc(), type.getClassLoader())
            .parameterArray();
    return method.getName().equals("<init>")
        ? type.getDeclaredConstructor(parameters)
        : type.getDeclaredMethod(method.getName(), parameters);
  }
}
