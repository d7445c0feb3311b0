/** Creating and reading users. */
@NullMarked
package dev.gatebook.application.directory.user;

import org.jspecify.annotations.NullMarked;
