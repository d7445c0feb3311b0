/** Resource types, resources and the relations between them. */
@NullMarked
package dev.gatebook.rest.inbound.permissions.model;

import org.jspecify.annotations.NullMarked;
