/** Keys and secrets. The master key wraps keys, and keys encrypt everything else. */
@NullMarked
package dev.gatebook.persistence.shared.vault;

import org.jspecify.annotations.NullMarked;
