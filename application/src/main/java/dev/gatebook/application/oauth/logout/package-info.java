/** Ends a browser's session at an application's request, and tells the other applications. */
@NullMarked
package dev.gatebook.application.oauth.logout;

import org.jspecify.annotations.NullMarked;
