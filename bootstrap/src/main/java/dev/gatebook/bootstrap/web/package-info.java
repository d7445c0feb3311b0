/** What all routes share: the chain of filters, request ids, tenant paths, JSON and errors. */
@NullMarked
package dev.gatebook.bootstrap.web;

import org.jspecify.annotations.NullMarked;
