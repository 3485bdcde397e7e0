/** Factoring with a short, bounded effort, and the discriminants that it reveals. */
package org.deuring.cmmethod.internal.factor;
