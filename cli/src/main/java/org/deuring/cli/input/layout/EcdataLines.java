package org.deuring.cli.input.layout;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.deuring.cli.input.Row;

/**
 * Cremona's tables of curves over Q. A line starts with a label, in one word or three, and its
 * first list of five numbers is the curve. In the files for GP, the line is a list with the label
 * in quotes.
 */
final class EcdataLines implements LineLayout {
  private static final Pattern LABEL =
      Pattern.compile("[0-9]++(?:\\s++[A-Za-z]++\\s++|\\.?[A-Za-z]++)[0-9]++(?=\\s)");
  private static final Pattern FOR_GP = Pattern.compile("\\[\"([^\"]*+)\", ?(\\[[^]]*+]).*");

  @Override
  public boolean fill(Row row, String line) {
    Matcher found = FOR_GP.matcher(line);
    if (found.matches()) {
      row.set(Row.LABEL, found.group(1));
      row.set("ainvs", found.group(2));
      return true;
    }
    if (!found.usePattern(LABEL).lookingAt()) {
      return false;
    }
    row.set(Row.LABEL, found.group().replaceAll("\\s", ""));
    List<String> words = Brackets.words(line.substring(found.end()));
    words.removeIf(word -> !word.endsWith("]") || Brackets.entries(word).size() != 5);
    if (words.isEmpty()) {
      row.unreadable("this line has a curve's label, which is not looked up, and no coefficients");
    } else {
      row.set("ainvs", words.get(0));
    }
    return true;
  }
}
