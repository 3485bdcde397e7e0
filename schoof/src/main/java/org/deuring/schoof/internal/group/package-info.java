/** Models of a curve, and the group law on them. */
package org.deuring.schoof.internal.group;
