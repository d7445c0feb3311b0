package dev.gatebook.rest.inbound.shared.envelope;

/** The envelope of one object. */
public record One<T>(T data) {}
