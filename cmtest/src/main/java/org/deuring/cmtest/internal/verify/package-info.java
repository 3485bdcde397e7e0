/** The checks of certificates that must not rest on the code which found them. */
package org.deuring.cmtest.internal.verify;
