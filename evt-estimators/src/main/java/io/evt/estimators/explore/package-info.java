/** Statistics to look at before fitting anything (Würtz, 2002). */
package io.evt.estimators.explore;
