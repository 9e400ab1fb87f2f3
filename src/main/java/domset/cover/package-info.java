/** The set-cover model, its reductions, components, greedy covers and cheap bounds. Internal. */
@NullMarked
package domset.cover;

import org.jspecify.annotations.NullMarked;
