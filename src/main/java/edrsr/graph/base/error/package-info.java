/** The two kinds of error that a user is told of: a wrong call or input, and a failure. It touches nothing. */
@NullMarked
package edrsr.graph.base.error;

import org.jspecify.annotations.NullMarked;
