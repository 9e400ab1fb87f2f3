/** Graphs and what can be said about them directly. Only {@code Graph} is public API. */
@NullMarked
package domset.graph;

import org.jspecify.annotations.NullMarked;
