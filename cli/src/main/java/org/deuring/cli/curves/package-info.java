/** The commands that make, search for and inspect curves over finite fields. */
package org.deuring.cli.curves;
