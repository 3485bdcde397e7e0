import org.jspecify.annotations.NullMarked;

/** The CM test for elliptic curves over number fields, with certificates. */
@NullMarked
module org.deuring.cmtest {
  requires transitive org.deuring.numberfield;
  requires transitive org.deuring.schoof;

  exports org.deuring.cmtest;
}
