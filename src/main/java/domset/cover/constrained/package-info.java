/**
 * What constraints need beside the model: first solutions, reformulations and generated rows.
 * Internal.
 */
@NullMarked
package domset.cover.constrained;

import org.jspecify.annotations.NullMarked;
