package org.deuring.numberfield.internal.parse.dialect;

import java.util.List;
import org.deuring.numberfield.internal.parse.grammar.Node;

/**
 * A curve or a number with its dialect taken off.
 *
 * @param fields all that the text says about the field; they must agree
 */
public record Written(Node value, List<FieldClause> fields) {}
