/** Finding the tenant that a request is for, and where each tenant lives. */
@NullMarked
package dev.gatebook.application.tenancy.tenant;

import org.jspecify.annotations.NullMarked;
