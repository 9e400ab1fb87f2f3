/** A proof that another program can check, in the format VIPR 1.0. Internal. */
@NullMarked
package domset.certificate;

import org.jspecify.annotations.NullMarked;
