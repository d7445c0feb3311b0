package dev.gatebook.rest.inbound.management;

/** The envelope of one object. */
record One<T>(T data) {}
