/** The conditional model of Heffernan and Tawn, and its stress scenarios. */
package io.evt.joint.conditional;
