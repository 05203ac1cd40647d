/** A seeded synthetic register with planted truths for the studies to recover. Nothing in it is a real decision. */
@NullMarked
package edrsr.graph.register.sample;

import org.jspecify.annotations.NullMarked;
