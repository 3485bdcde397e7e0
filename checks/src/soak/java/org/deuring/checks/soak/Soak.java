package org.deuring.checks.soak;

import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyAttributes;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/**
 * Multiplies the tries of every property by {@code -Dsoak=N}. The root POM compiles this class into
 * each module's tests. Seeds stay, so a soak is repeatable.
 */
public final class Soak implements AroundPropertyHook {
  @Override
  public PropagationMode propagateTo() {
    return PropagationMode.ALL_DESCENDANTS;
  }

  @Override
  public PropertyExecutionResult aroundProperty(
      PropertyLifecycleContext context, PropertyExecutor property) {
    String factor = System.getProperty("soak");
    if (factor != null) {
      if (!factor.matches("[1-9][0-9]{0,8}")) {
        throw new IllegalArgumentException("-Dsoak takes a factor such as 50, not " + factor);
      }
      PropertyAttributes attributes = context.attributes();
      long tries = attributes.tries().orElse(Integer.getInteger("jqwik.tries.default"));
      attributes.setTries((int) Math.min(Integer.MAX_VALUE, tries * Long.parseLong(factor)));
    }
    return property.execute();
  }
}
