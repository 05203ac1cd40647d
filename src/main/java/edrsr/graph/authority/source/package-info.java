/** The rules for by-laws, transitional provisions, Plenum resolutions, and the Constitutional and European courts. */
@NullMarked
package edrsr.graph.authority.source;

import org.jspecify.annotations.NullMarked;
