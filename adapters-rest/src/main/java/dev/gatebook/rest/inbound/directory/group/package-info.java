/** Groups of users. */
@NullMarked
package dev.gatebook.rest.inbound.directory.group;

import org.jspecify.annotations.NullMarked;
