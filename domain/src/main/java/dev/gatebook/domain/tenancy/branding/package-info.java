/** How a tenant's hosted pages and mail look. */
@NullMarked
package dev.gatebook.domain.tenancy.branding;

import org.jspecify.annotations.NullMarked;
