/** The census and SQL functions on Apache Spark, as docs/cluster.md describes. */
@NullMarked
package org.deuring.spark;

import org.jspecify.annotations.NullMarked;
