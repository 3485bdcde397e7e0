/** Access to the coefficient arrays behind the public values. */
package org.deuring.poly.internal;
