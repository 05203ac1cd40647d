/**
 * What a study is, and what the studies share: the selected decisions, parameters, thresholds and results. Each study
 * is a subpackage with its own parameters and figures, and uses no other study.
 */
@NullMarked
package edrsr.graph.study;

import org.jspecify.annotations.NullMarked;
