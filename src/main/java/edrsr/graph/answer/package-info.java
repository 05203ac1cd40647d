/** What users take out of a graph: queries, exports, checked drafts and an assistant's tools. It only reads. */
@NullMarked
package edrsr.graph.answer;

import org.jspecify.annotations.NullMarked;
