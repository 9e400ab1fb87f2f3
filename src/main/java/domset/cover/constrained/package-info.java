/**
 * What constraints need beside the plain model: first covers, reformulations, separators, and the
 * bound under a budget. Internal.
 */
@NullMarked
package domset.cover.constrained;

import org.jspecify.annotations.NullMarked;
