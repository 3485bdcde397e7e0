/** The formats on Jackson's streams and trees, which the command line shares. */
package org.deuring.formats.internal;
