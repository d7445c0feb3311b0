/** Users, their contacts and their passwords. */
@NullMarked
package dev.gatebook.rest.outbound.directory.user;

import org.jspecify.annotations.NullMarked;
