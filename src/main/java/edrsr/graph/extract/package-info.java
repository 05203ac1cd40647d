/** Turns a source's chunks into shards on all cores, scanning only the texts that no shard has yet. */
@NullMarked
package edrsr.graph.extract;

import org.jspecify.annotations.NullMarked;
