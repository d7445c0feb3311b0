/** Asks a captcha's provider. */
@NullMarked
package dev.gatebook.rest.outbound.protection.screening;

import org.jspecify.annotations.NullMarked;
