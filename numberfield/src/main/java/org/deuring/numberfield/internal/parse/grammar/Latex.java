package org.deuring.numberfield.internal.parse.grammar;

import java.util.Locale;

/** The LaTeX commands that have a meaning. Any other is refused, and never taken for a name. */
final class Latex {
  private Latex() {}

  /** Returns the kind of token that a command is, given without its backslash. */
  static char kindOf(String command, Place place) {
    return switch (command.toLowerCase(Locale.ROOT)) {
      case "left", "right", "big", "bigl", "bigr", "bigg", "quad", "qquad" -> Token.LAYOUT;
      case "displaystyle", "textstyle", "mathrm", "mathit", "mathbb", "mathbf" -> Token.LAYOUT;
      case "cdot", "times" -> '*';
      case "div" -> '/';
      case "equiv" -> '=';
      case "colon" -> ':';
      case "frac", "dfrac", "tfrac" -> Token.FRACTION;
      case "sqrt" -> Token.ROOT;
      case "q", "qq", "f" -> Token.NAME; // The usual macros for fields.
      default -> {
        // People leave out the space in \alpha x.
        if (!Names.isGreek(command.replaceFirst("[xyz]{1,3}$", ""))) {
          throw place.error("the LaTeX command \\" + Place.brief(command) + " has no meaning here");
        }
        yield Token.NAME;
      }
    };
  }
}
