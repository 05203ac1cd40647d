/** Worker threads whose results come in order. It touches no file. */
@NullMarked
package edrsr.graph.base.parallel;

import org.jspecify.annotations.NullMarked;
