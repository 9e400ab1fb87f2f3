/** Automorphisms of an instance. Internal. */
@NullMarked
package domset.cover.symmetry;

import org.jspecify.annotations.NullMarked;
