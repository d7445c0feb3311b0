/** Failed sign-ins and lockout. */
@NullMarked
package dev.gatebook.domain.authentication.signin;

import org.jspecify.annotations.NullMarked;
