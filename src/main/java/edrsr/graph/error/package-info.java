/** The two kinds of error that a user is told of: a wrong call or input, and a failure. It touches nothing. */
@NullMarked
package edrsr.graph.error;

import org.jspecify.annotations.NullMarked;
