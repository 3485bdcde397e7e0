/** The search for a trace among the candidates that its known residues leave. */
package org.deuring.schoof.internal.search;
