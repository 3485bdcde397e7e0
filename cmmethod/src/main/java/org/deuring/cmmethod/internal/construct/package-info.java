/** The steps of the CM method: the norm equation, and the twist with the wanted order. */
package org.deuring.cmmethod.internal.construct;
