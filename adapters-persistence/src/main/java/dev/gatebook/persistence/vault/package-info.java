/** Keys and secrets. The master key wraps keys, and keys encrypt everything else. */
@NullMarked
package dev.gatebook.persistence.vault;

import org.jspecify.annotations.NullMarked;
