/** Users, with their factors, groups, roles and scopes, and the messages that they are sent. */
@NullMarked
package dev.gatebook.domain.directory;

import org.jspecify.annotations.NullMarked;
