/** Keeps a tenant's branding, and serves its images. */
@NullMarked
package dev.gatebook.application.tenancy.branding;

import org.jspecify.annotations.NullMarked;
