package org.deuring.numberfield.internal.parse.grammar;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What a name says by itself, before any field gives it a value. */
public final class Names {
  /** Compiled on first use, to keep them out of start-up. */
  private static final class Tables {
    static final Set<String> GREEK =
        Set.of(
            ("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho"
                    + " sigma tau upsilon phi chi psi omega")
                .split(" "));
    static final Pattern ROOT = Pattern.compile("sqrt[0-9]+");
    static final Pattern ROOT_OF_UNITY = Pattern.compile("zeta[1-9][0-9]{0,8}");

    /** Functions that have lost their brackets, and constants that are not algebraic. */
    static final Pattern RESERVED =
        Pattern.compile(
            "(sqrt|cbrt|surd|golden|euler|infinit|infty).*|(sqr|root|rt|rad|phi|zeta)_?[0-9].*"
                + "|(log|ln|exp|sin|cos|tan|abs|conj|pi|π)(_?[0-9].*)?"
                + "|e|oo|inf|nan|na|none|null|nil|true|false|undefined|unknown");

    private Tables() {}
  }

  private Names() {}

  /** Gives one spelling to the names that mean a number: phi, zeta7, sqrt5. */
  static String canonical(String name) {
    if (name.length() == 1 && name.charAt(0) < 128) {
      return name;
    }
    return switch (name) {
      case "φ", "ϕ", "varphi" -> "phi";
      case "ⅈ", "𝑖" -> "i";
      default ->
          name.replace("{", "")
              .replace("}", "")
              .replace("ζ", "zeta")
              .replace("zeta_", "zeta")
              .replace("sqrt_", "sqrt");
    };
  }

  /** Tells whether this spells a Greek letter, as LaTeX does. */
  public static boolean isGreek(String name) {
    String letter = name.toLowerCase(Locale.ROOT);
    return Tables.GREEK.contains(letter.startsWith("var") ? letter.substring(3) : letter);
  }

  public static boolean isImaginaryUnit(String name) {
    return name.equals("i") || name.equals("I");
  }

  /** Tells whether this is sqrt and some digits. */
  public static boolean isRoot(String name) {
    return name.startsWith("sqrt") && Tables.ROOT.matcher(name).matches();
  }

  /** Returns N for zetaN, and otherwise 0. */
  public static int orderOfRootOfUnity(String name) {
    return name.startsWith("zeta") && Tables.ROOT_OF_UNITY.matcher(name).matches()
        ? Integer.parseInt(name.substring(4))
        : 0;
  }

  /** Tells whether the name is that of an algebraic number: i, phi, sqrtN or zetaN. */
  public static boolean isConstant(String name) {
    return isImaginaryUnit(name)
        || name.equals("phi")
        || isRoot(name)
        || orderOfRootOfUnity(name) > 0;
  }

  /** Tells whether the name means something, so that it is never guessed to be a variable. */
  public static boolean isTelling(String name) {
    if (name.length() == 1) {
      return "iIeπ".contains(name);
    }
    return isConstant(name) || Tables.RESERVED.matcher(name.toLowerCase(Locale.ROOT)).matches();
  }
}
