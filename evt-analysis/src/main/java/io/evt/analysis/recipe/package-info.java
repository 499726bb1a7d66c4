/** How each kind of request is answered from the libraries. Each recipe exists once. */
package io.evt.analysis.recipe;
