/**
 * Minimum dominating sets: give a {@link domset.Solver} a {@link domset.graph.Graph} and get a
 * {@link domset.Result}. This package and that graph type are the public API; all else is internal.
 */
@NullMarked
package domset;

import org.jspecify.annotations.NullMarked;
