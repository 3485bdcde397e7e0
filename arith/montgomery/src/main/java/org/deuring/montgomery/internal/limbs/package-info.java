/** Montgomery arithmetic on numbers of several limbs. */
package org.deuring.montgomery.internal.limbs;
