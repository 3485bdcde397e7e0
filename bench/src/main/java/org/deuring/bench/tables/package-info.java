/** Programs that write the tables which a library module ships but cannot compute itself. */
package org.deuring.bench.tables;
