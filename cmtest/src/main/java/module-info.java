import org.jspecify.annotations.NullMarked;

/** The CM test for elliptic curves over number fields, with certificates. */
@NullMarked
module org.deuring.cmtest {
  requires transitive org.deuring.numberfield;
  requires transitive org.deuring.schoof;
  requires org.eclipse.collections.impl;

  exports org.deuring.cmtest;
}
