/** Estimators of the tail's shape ξ from the largest values. A positive shape is a heavy tail, of index α = 1/ξ. */
package io.evt.estimators.tail;
