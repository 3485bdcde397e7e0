/** Where results go: streams, tables, and files that are replaced whole. */
package org.deuring.cli.output;
