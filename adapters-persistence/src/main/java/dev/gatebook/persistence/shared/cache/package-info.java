/** What a node keeps in memory, and how it learns that something has changed. */
@NullMarked
package dev.gatebook.persistence.shared.cache;

import org.jspecify.annotations.NullMarked;
