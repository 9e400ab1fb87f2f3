/** The linear relaxation of a model, with the rows that strengthen it. Internal. */
@NullMarked
package domset.cover.relaxation;

import org.jspecify.annotations.NullMarked;
