/** Holds a tenant to the numbers that its plan allows. */
@NullMarked
package dev.gatebook.application.tenancy.quota;

import org.jspecify.annotations.NullMarked;
