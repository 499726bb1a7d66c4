/** The one description of a record's extremes: its years, its events, its trend, and the tables of its return periods. */
package io.evt.estimators.description;
