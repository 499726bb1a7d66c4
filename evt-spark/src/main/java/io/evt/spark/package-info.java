/** A thin adapter that puts the requests of evt to the series of a Spark DataFrame. */
@NullMarked
package io.evt.spark;

import org.jspecify.annotations.NullMarked;
