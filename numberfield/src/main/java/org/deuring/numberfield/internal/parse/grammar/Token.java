package org.deuring.numberfield.internal.parse.grammar;

import java.math.BigInteger;

/** A word of the grammar. Its kind is one of the constants here, or the symbol itself. */
record Token(char kind, Place place, BigInteger value, String name) {
  static final char NUMBER = '0';
  static final char HEXADECIMAL = 'h';
  static final char NAME = 'a';
  static final char TEXT = '"';
  static final char FRACTION = 'f';
  static final char ROOT = 'r';
  static final char END = '$';

  /** Stands for LaTeX that only spaces or decorates. It never reaches the parser. */
  static final char LAYOUT = ' ';
}
