/** The group of points: claimed orders, structure, generators and the embedding degree. */
package org.deuring.cmmethod.internal.group;
