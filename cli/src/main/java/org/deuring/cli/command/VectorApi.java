package org.deuring.cli.command;

/**
 * Loads the incubating Vector API for the commands that gain from it. The usual flag would print a
 * warning on every run, so the launcher opens the JDK's own way to load a module late instead.
 */
public final class VectorApi {
  private static volatile boolean tried;

  private VectorApi() {}

  static boolean wasTried() {
    return tried;
  }

  public static void load() {
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, "jdk.incubator.vector");
    } catch (ReflectiveOperationException unavailable) {
      // The plain kernels give the same results.
    }
    tried = true;
  }
}
