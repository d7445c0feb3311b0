/** What a backup leaves to do once it is restored. */
@NullMarked
package dev.gatebook.application.audit.backup;

import org.jspecify.annotations.NullMarked;
