/** One operation on many ids. */
@NullMarked
package dev.gatebook.application.shared.bulk;

import org.jspecify.annotations.NullMarked;
