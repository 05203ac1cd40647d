/** The study {@code communities}: the domains of law. It reaches the graph only through its context. */
@NullMarked
package edrsr.graph.study.communities;

import org.jspecify.annotations.NullMarked;
