/** Whether a request that lasts may go on. */
@NullMarked
package dev.gatebook.application.shared.access;

import org.jspecify.annotations.NullMarked;
