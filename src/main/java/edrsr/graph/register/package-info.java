/** The register in every form that people have it, as chunks of decisions. Reads, and writes nothing. */
@NullMarked
package edrsr.graph.register;

import org.jspecify.annotations.NullMarked;
