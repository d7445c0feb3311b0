/** Failed sign-ins and lockout. */
@NullMarked
package dev.gatebook.domain.signin;

import org.jspecify.annotations.NullMarked;
