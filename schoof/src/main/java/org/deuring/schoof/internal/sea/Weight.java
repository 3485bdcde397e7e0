package org.deuring.schoof.internal.sea;

/**
 * The constants of {@link Costs}. Those that end in NS are nanoseconds, and the others count field
 * products unless they name another step. {@code ./benchmark crossovers --only Costs} fits them,
 * and prints this list.
 */
public enum Weight {
  WORD_PRODUCT_NS(0.84),
  LONG_PRODUCT_NS(5.1),
  PAIR_OF_LIMBS_NS(1.2),
  PAIR_OF_COORDINATES(0.99),
  COORDINATE_NS(11),
  SQUARE_PAIR(0.24),
  SQUARE_COEFFICIENT(2.1),
  SQUARE_COEFFICIENT_NS(27),
  STEP_PAIR(0.24),
  STEP_COEFFICIENT(2.3),
  STEP_COEFFICIENT_NS(29),
  BLOCK_STEPS_IN_A_SQUARE(1.2),
  BLOCK_PAIR_NS(0.17),
  BLOCK_COEFFICIENT_NS(15),
  BLOCK_CONVERSION_NS(1.6),
  BLOCK_GROUP_NS(71),
  PLAIN_BLOCK_PAIR_NS(0.076),
  PLAIN_BLOCK_COEFFICIENT_NS(4.5),
  PLAIN_BLOCK_CONVERSION_NS(0.12),
  PLAIN_BLOCK_GROUP_NS(62),
  FROBENIUS_SET_UP(1300),
  GCD_SQUARES(0.5),
  NORM_SQUARES(0.43),
  NORM_PAIR(1.4),
  KERNEL_POWERS(1.2),
  PHI_TERM(1),
  PHI_TERM_AND_DEGREE(0.1),
  ATKIN_SQUARES(3),
  ATKIN_MATRIX(0.11),
  SCHOOF_POWERS(2.6),
  SCHOOF_SQUARES(22),
  HASSE_TERM_NS(3.2),
  HASSE_TERM(0.14),
  SEARCH_STEP(9),
  LONG_SEARCH_STEP(11),
  SEARCH_STEP_NS(30);

  public final double fitted;

  Weight(double fitted) {
    this.fitted = fitted;
  }
}
