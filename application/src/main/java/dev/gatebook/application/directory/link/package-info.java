/** Single-use links for a user. Each has one for each purpose, so a new link voids the last. */
@NullMarked
package dev.gatebook.application.directory.link;

import org.jspecify.annotations.NullMarked;
