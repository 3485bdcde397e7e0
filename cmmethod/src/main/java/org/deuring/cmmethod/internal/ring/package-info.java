/** The endomorphism ring of an ordinary curve. */
package org.deuring.cmmethod.internal.ring;
