/** The list of studies, and running them on a graph, alone or as an experiment. It writes the results. */
@NullMarked
package edrsr.graph.study.analysis;

import org.jspecify.annotations.NullMarked;
