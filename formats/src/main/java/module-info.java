import org.jspecify.annotations.NullMarked;

/** Readers and writers of verdicts, certificates and checkpoints. */
@NullMarked
// The sibling named below is compiled later, and alone sees Jackson's types.
@SuppressWarnings("module")
module org.deuring.formats {
  requires com.fasterxml.jackson.databind;
  requires transitive org.deuring.cmmethod;
  requires transitive org.deuring.cmtest;
  requires transitive org.deuring.isogeny;

  exports org.deuring.formats;
  exports org.deuring.formats.internal to
      org.deuring.cli;
}
