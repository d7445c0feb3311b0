/** What all routes share: request ids, tenant paths, admission, JSON and errors. */
@NullMarked
package dev.gatebook.bootstrap.web;

import org.jspecify.annotations.NullMarked;
