/** Organizations, tenants, their settings and their signing keys. */
@NullMarked
package dev.gatebook.persistence.tenant;

import org.jspecify.annotations.NullMarked;
