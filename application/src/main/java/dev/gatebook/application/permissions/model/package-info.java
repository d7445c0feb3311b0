/** Changes a tenant's resource types, resources and relations. */
@NullMarked
package dev.gatebook.application.permissions.model;

import org.jspecify.annotations.NullMarked;
