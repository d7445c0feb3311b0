/** Reading and changing a tenant's settings. */
@NullMarked
package dev.gatebook.application.tenancy.settings;

import org.jspecify.annotations.NullMarked;
