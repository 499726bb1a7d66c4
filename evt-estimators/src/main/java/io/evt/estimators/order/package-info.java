/** Running sums over the largest values, shared by the tail-shape estimators and the moment fits. Not exported. */
package io.evt.estimators.order;
