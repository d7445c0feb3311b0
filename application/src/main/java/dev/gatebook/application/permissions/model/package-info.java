/** Permissions by relationship: a tenant's resource types, resources and relations, and the questions about them. */
@NullMarked
package dev.gatebook.application.permissions.model;

import org.jspecify.annotations.NullMarked;
