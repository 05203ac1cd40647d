/** The study {@code power-law}: how citations spread over articles. It reaches the graph only through its context. */
@NullMarked
package edrsr.graph.study.powerlaw;

import org.jspecify.annotations.NullMarked;
