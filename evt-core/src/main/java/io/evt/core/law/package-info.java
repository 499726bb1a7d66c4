/** The extreme value laws. Shape ξ &gt; 0 is a heavy tail, and every formula is continuous through ξ = 0. */
package io.evt.core.law;
