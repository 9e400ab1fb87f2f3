/** Seeded graph generators. Internal. */
@NullMarked
package domset.generate;

import org.jspecify.annotations.NullMarked;
