/** The Model Context Protocol server: read-only tools over the finder and the graph, with bounded answers. */
@NullMarked
package edrsr.graph.answer.mcp;

import org.jspecify.annotations.NullMarked;
