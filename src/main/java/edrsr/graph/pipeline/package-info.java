/** The stages in their order on one workspace, and the account that they give. The commands only choose among them. */
@NullMarked
package edrsr.graph.pipeline;

import org.jspecify.annotations.NullMarked;
