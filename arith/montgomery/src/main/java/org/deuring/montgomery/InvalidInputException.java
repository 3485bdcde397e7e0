package org.deuring.montgomery;

/**
 * Input that is malformed, mathematically invalid or past a limit. Every Deuring module throws it,
 * with a message that names the cause and is fit to show to a user.
 */
public final class InvalidInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Takes a message that names the cause and the place. */
  public InvalidInputException(String message) {
    super(message);
  }
}
