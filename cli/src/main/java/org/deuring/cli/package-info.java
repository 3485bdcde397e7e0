/** The entry points of the command line. */
package org.deuring.cli;
