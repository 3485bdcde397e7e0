package org.deuring.cmtest;

import java.util.function.Supplier;

/** Hears the steps of a {@link CmMethod}, as sentences for a person. Their wording may change. */
@FunctionalInterface
public interface Explanation {
  /** Hears nothing, and so costs nothing. */
  Explanation NONE = step -> {};

  /** Takes one step. The sentence is built only if it is asked for. */
  void add(Supplier<String> step);
}
