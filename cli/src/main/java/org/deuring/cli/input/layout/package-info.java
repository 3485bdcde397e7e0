/** The layouts of batch files, one class each, and the choice among them. */
package org.deuring.cli.input.layout;
