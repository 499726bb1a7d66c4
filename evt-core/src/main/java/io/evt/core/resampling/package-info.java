/** Seeded random streams and parallel loops whose results do not depend on the number of threads. */
package io.evt.core.resampling;
