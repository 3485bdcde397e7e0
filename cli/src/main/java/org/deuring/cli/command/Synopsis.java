package org.deuring.cli.command;

import java.util.List;

/**
 * What a command is called, reads and writes.
 *
 * @param example the words after {@code deuring}
 * @param columns those that a row may have. Each is an option too, and the first also the argument
 * @param keys those of its JSON objects that become the columns of a table
 * @param readingKeys those that say how the input was read, which are a table's last columns
 */
public record Synopsis(
    String name,
    String purpose,
    String example,
    List<String> columns,
    List<String> keys,
    List<String> readingKeys) {}
