/** What all commands share, and those with one short answer a row. */
package org.deuring.cli.command;
