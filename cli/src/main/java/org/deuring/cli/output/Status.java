package org.deuring.cli.output;

/** Exit statuses, from best to worst. A batch ends with the worst of its rows. */
public enum Status {
  ANSWERED(0),
  REJECTED(1),
  INVALID(2),
  INTERNAL_ERROR(70);

  public final int code;

  Status(int code) {
    this.code = code;
  }

  public Status worse(Status other) {
    return other.code > code ? other : this;
  }
}
