package org.deuring.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Doclint cannot ask for a comment without also asking for a tag for each parameter. */
class JavadocTest {
  @Test
  void everyExportedTypeAndMethodHasJavadoc() throws IOException {
    List<Path> files =
        Project.CURRENT.exports().stream()
            .flatMap(export -> export.sourceFiles().stream())
            .toList();
    assertEquals("", String.join("\n", undocumented(files)));
  }

  @Test
  void findsWhatCallersCanSee(@TempDir Path scratch) throws IOException {
    String source =
        """
        /** A type. */
        public class A {
          public A() {}
          /** A method. */
          public void documented() {}
          @Override public String toString() { return ""; }
          void hidden() {}
          static class Hidden { public void inside() {} }
          public interface B { void implicit(int n); private void helper() {} }
        }
        """;
    assertEquals(
        List.of("A.<init>()", "A.B", "A.B.implicit(int n)"),
        undocumented(List.of(Files.writeString(scratch.resolve("A.java"), source))));
  }

  private static List<String> undocumented(List<Path> files) throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    List<String> missing = new ArrayList<>();
    try (StandardJavaFileManager manager =
        compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
      JavacTask task =
          (JavacTask)
              compiler.getTask(
                  null, manager, null, null, null, manager.getJavaFileObjectsFromPaths(files));
      for (CompilationUnitTree unit : task.parse()) {
        visit(Trees.instance(task), new TreePath(unit), unit.getTypeDecls(), "", missing);
      }
    }
    return missing;
  }

  private static void visit(
      Trees trees, TreePath parent, List<? extends Tree> members, String in, List<String> missing) {
    for (Tree member : members) {
      TreePath path = new TreePath(parent, member);
      boolean bare = trees.getDocComment(path) == null;
      if (member instanceof ClassTree type && isVisible(type.getModifiers(), parent)) {
        if (bare) {
          missing.add(in + type.getSimpleName());
        }
        visit(trees, path, type.getMembers(), in + type.getSimpleName() + ".", missing);
      } else if (member instanceof MethodTree method
          && bare
          && isVisible(method.getModifiers(), parent)
          && !method.getModifiers().toString().contains("@Override")) {
        missing.add(in + method.getName() + "(" + method.getParameters() + ")");
      }
    }
  }

  private static boolean isVisible(ModifiersTree modifiers, TreePath parent) {
    Set<Modifier> flags = modifiers.getFlags();
    return parent.getLeaf().getKind() == Tree.Kind.INTERFACE
        ? !flags.contains(Modifier.PRIVATE)
        : flags.contains(Modifier.PUBLIC) || flags.contains(Modifier.PROTECTED);
  }
}
