/** The study {@code ontology}: the domains as classes, with vectors. It reaches the graph only through its context. */
@NullMarked
package edrsr.graph.study.ontology;

import org.jspecify.annotations.NullMarked;
