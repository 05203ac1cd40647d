/** The operator's PostgreSQL as a source. Every statement is one bounded {@code SELECT}. */
@NullMarked
package edrsr.graph.register.postgres;

import org.jspecify.annotations.NullMarked;
