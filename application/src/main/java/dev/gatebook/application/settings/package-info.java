/** Reading and changing a tenant's settings. */
@NullMarked
package dev.gatebook.application.settings;

import org.jspecify.annotations.NullMarked;
