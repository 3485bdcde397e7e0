import org.jspecify.annotations.NullMarked;

/** Interrupts, worker threads and a bounded cache. It exports no API of its own. */
@NullMarked
@SuppressWarnings("module") // The siblings named below are compiled later.
module org.deuring.runtime {
  requires static transitive org.jspecify;

  exports org.deuring.runtime.internal to
      org.deuring.montgomery,
      org.deuring.poly,
      org.deuring.schoof,
      org.deuring.notation,
      org.deuring.numberfield,
      org.deuring.cmtest,
      org.deuring.formats,
      org.deuring.cmmethod,
      org.deuring.cli,
      org.deuring.isogeny;
}
