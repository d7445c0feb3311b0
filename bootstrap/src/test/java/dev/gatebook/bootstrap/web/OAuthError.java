package dev.gatebook.bootstrap.web;

/** The error body of the protocol endpoints (RFC 6749, section 5.2). */
record OAuthError(String error, String errorDescription) {}
